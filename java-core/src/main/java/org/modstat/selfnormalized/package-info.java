/**
 * The statistics of Zhao and Li (2013) and their comparators, computed on the data as the formulas
 * read. Section numbers refer to that paper.
 */
@Internal
package org.modstat.selfnormalized;

import org.modstat.core.Internal;
