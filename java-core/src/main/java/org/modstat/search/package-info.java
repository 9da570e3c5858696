/** The search for any number of changes in a level, a line or a regression. */
@Internal
package org.modstat.search;

import org.modstat.core.Internal;
