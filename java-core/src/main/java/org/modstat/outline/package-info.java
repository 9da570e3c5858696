/** What a series did, as a few flat or sloped pieces. It uses no random numbers. */
@Internal
package org.modstat.outline;

import org.modstat.core.Internal;
