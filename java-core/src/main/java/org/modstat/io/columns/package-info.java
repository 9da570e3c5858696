/** The third stage of the reader: from a table to a column of times and columns of numbers. */
@Internal
package org.modstat.io.columns;

import org.modstat.core.Internal;
