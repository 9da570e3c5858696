/**
 * Each plot as data: panels of layers, which a small renderer in any client can draw. A layer names
 * a result's long arrays by their paths, so that they are not held twice.
 */
package org.modstat.plots;
