/** The second stage of the reader: from lines to a table, with its delimiter, header and rows. */
@Internal
package org.modstat.io.layout;

import org.modstat.core.Internal;
