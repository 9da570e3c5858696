package org.modstat.io;

import java.util.ArrayList;
import java.util.List;

/** The columns taken from a file, and lines that tell the user what was read and skipped. */
public record Reading(List<Column> columns, List<Column> covariates, List<String> notes) {
  /** Copies the lists. */
  public Reading {
    columns = List.copyOf(columns);
    covariates = List.copyOf(covariates);
    notes = List.copyOf(notes);
  }

  Reading withNote(String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    return new Reading(columns, covariates, more);
  }
}
