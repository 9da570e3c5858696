package org.modstat.piecewise;

/** A change after {@code at} observations. */
public record Cut(int at, Kind kind) {}
