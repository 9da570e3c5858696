/**
 * The adaptive test, the search for several changes, their dates, and signs of misfit. None is the
 * paper's.
 */
@Internal
package org.modstat.search;

import org.modstat.core.Internal;
