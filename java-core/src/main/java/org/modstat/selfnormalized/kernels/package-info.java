/**
 * Tuned code for the bootstrap replicates of the paper's statistics. A property test holds each
 * kernel to a naive version.
 */
@Internal
package org.modstat.selfnormalized.kernels;

import org.modstat.core.Internal;
