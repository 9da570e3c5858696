/** Levels, lines and regressions that change at given dates, and their least-squares fit. */
@Internal
package org.modstat.piecewise;

import org.modstat.core.Internal;
