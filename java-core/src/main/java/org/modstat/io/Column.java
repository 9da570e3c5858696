package org.modstat.io;

import java.util.List;
import org.modstat.core.Series;

/** A series and the name that the file gives it. One of categories numbers its levels from 0. */
public record Column(String name, Series series, List<String> levels) {
  Column(String name, Series series) {
    this(name, series, null);
  }
}
