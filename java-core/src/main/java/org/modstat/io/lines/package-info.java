/** The first stage of the reader: from bytes to numbered lines, within the limits on size. */
@Internal
package org.modstat.io.lines;

import org.modstat.core.Internal;
