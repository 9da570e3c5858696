/** Finds the periods of a series' cycles, and gives the columns that fit them. */
@Internal
package org.modstat.season;

import org.modstat.core.Internal;
