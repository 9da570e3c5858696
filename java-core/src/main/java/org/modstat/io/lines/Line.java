package org.modstat.io.lines;

/** A line of a file and its number, from 1. */
public record Line(int number, String text) {}
