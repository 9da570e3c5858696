package org.modstat.operations;

/** A single value that a result lacks. It keeps its type, since R has an NA for each. */
public record Absent(Type type) {}
