/** The test for one step, and the intervals, that rest on the noise model. */
@Internal
package org.modstat.adaptive;

import org.modstat.core.Internal;
