/** What every bootstrap shares: its settings, random streams, threads and replicates. */
@Internal
package org.modstat.resampling;

import org.modstat.core.Internal;
