/** The transport between the engine and R or Python: jobs, their encoding, and the socket. */
@Internal
package org.modstat.bridge;

import org.modstat.core.Internal;
