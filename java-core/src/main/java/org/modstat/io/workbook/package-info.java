/** Turns a sheet of an .xlsx workbook into text, which is then read as any other table is. */
@Internal
package org.modstat.io.workbook;

import org.modstat.core.Internal;
