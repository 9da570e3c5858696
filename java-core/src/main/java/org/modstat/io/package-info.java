/** Reads series from text files and workbooks as agencies, spreadsheets and programs write them. */
@Internal
package org.modstat.io;

import org.modstat.core.Internal;
