/**
 * Turns texts into times, whether they come from a file or from a client. It knows nothing of
 * files.
 */
@Internal
package org.modstat.io.times;

import org.modstat.core.Internal;
