/** Parses the numbers and the marks for a missing value that a cell may hold. */
@Internal
package org.modstat.io.numbers;

import org.modstat.core.Internal;
