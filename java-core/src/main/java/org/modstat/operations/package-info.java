/**
 * The catalogue that every client shares: named operations, with their options and their results as
 * plain data.
 */
@Internal
package org.modstat.operations;

import org.modstat.core.Internal;
