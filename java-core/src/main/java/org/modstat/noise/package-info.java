/** The one model of noise, whose scale and correlation drift, about any linear model. */
@Internal
package org.modstat.noise;

import org.modstat.core.Internal;
