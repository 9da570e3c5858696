/** What the user asks of the reader. */
@Internal
package org.modstat.io.options;

import org.modstat.core.Internal;
