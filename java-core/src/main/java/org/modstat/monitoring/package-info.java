/** Watching a series as it arrives, with all that is learnt taken from a stable history. */
@Internal
package org.modstat.monitoring;

import org.modstat.core.Internal;
