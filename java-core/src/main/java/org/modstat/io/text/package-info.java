/** What every stage of the reader shares: words, and the notes that tell the user what was done. */
@Internal
package org.modstat.io.text;

import org.modstat.core.Internal;
