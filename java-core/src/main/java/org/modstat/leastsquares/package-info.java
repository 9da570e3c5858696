/** Least squares on a design, and the local linear smoother with its bandwidth. */
@Internal
package org.modstat.leastsquares;

import org.modstat.core.Internal;
