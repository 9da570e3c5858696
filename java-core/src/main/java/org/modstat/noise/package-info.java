/** A model of noise whose scale and correlation drift. It is not the paper's. */
@Internal
package org.modstat.noise;

import org.modstat.core.Internal;
