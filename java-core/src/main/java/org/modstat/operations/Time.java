package org.modstat.operations;

/** The time of the observation at a position, from 1, in the series as it was given. */
public record Time(int position) {}
