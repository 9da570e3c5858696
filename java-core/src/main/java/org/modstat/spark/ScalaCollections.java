package org.modstat.spark;

import java.util.ArrayList;
import java.util.List;
import scala.collection.Iterator;

/** Scala 2.12 and 2.13 have no converter in common, but their iterators are the same. */
final class ScalaCollections {
  private ScalaCollections() {}

  static List<Object> toList(scala.collection.Iterable<?> items) {
    List<Object> list = new ArrayList<>();
    for (Iterator<?> each = items.iterator(); each.hasNext(); ) {
      list.add(each.next());
    }
    return list;
  }
}
