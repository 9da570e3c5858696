package org.modstat.operations;

import static org.modstat.operations.Field.flag;
import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;
import static org.modstat.operations.Field.time;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.modstat.core.Text;
import org.modstat.inference.Episode;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Movement;
import org.modstat.inference.OutlinePiece;
import org.modstat.inference.SearchResult;

/** What a series did, as plain data: its changes with their sizes, its outline and its episodes. */
final class MainChanges {
  private MainChanges() {}

  static Table table(List<Movement> changes, SearchResult result) {
    List<Field<Movement>> columns =
        Field.joined(
            List.of(
                integer("change_point", each -> each.change().at()),
                time("change_time", each -> each.change().at()),
                number("statistic", each -> each.change().statistic()),
                number("p_value", each -> each.change().pValue())),
            Results.dateLimits(each -> Optional.of(each.change().dateInterval())));
    columns.addAll(
        List.of(
            flag("joint", each -> result.holdsOnlyJointly(each.change())),
            text("kind", Movement::kind),
            number("before", Movement::before),
            number("after", Movement::after),
            number("size", Movement::size),
            number("percent", Movement::percent),
            number("share", Movement::share),
            number("slope_before", Movement::slopeBefore),
            number("slope_after", Movement::slopeAfter)));
    return Table.of(changes, columns);
  }

  static Table main(SearchResult result) {
    List<Boolean> established = result.main().stream().map(Movement::established).toList();
    return table(result.main(), result).with("established", Vector.of(Type.BOOLEAN, established));
  }

  static Table outline(FindChanges.Result result) {
    return Table.of(
        result.outline(),
        List.of(
            integer("start", OutlinePiece::start),
            integer("end", OutlinePiece::end),
            time("start_time", OutlinePiece::start),
            time("end_time", OutlinePiece::end),
            integer("n", OutlinePiece::n),
            text("shape", piece -> piece.sloped() ? "sloped" : "flat"),
            number("start_value", OutlinePiece::startValue),
            number("end_value", OutlinePiece::endValue),
            number("slope", OutlinePiece::slope),
            number("growth", OutlinePiece::growth)));
  }

  static Table episodes(FindChanges.Result result) {
    return Table.of(
        result.episodes(),
        List.of(
            integer("start", Episode::start),
            integer("end", Episode::end),
            time("start_time", Episode::start),
            time("end_time", Episode::end),
            text("kind", Episode::kind),
            number("baseline", Episode::baseline),
            number("depth", Episode::depth),
            number("percent", Episode::percent),
            flag("established", Episode::established)));
  }

  /** The rest of the table of main changes, for the many-series form: a list in each cell. */
  static <R> List<Field<R>> columns(Function<R, Optional<? extends SearchResult>> search) {
    return List.of(
        text(
            "main_kinds",
            source ->
                search
                    .apply(source)
                    .map(
                        found ->
                            String.join(
                                ", ",
                                found.main().stream()
                                    .map(each -> Text.name(each.kind()))
                                    .toList()))),
        list(
            "main_lower_points",
            Type.INTEGERS,
            search,
            each -> each.change().dateInterval().lower().position()),
        list(
            "main_upper_points",
            Type.INTEGERS,
            search,
            each -> each.change().dateInterval().upper().position()),
        numbers("main_before_values", search, Movement::before),
        numbers("main_after_values", search, Movement::after),
        numbers("main_percents", search, Movement::percent),
        numbers("main_shares", search, Movement::share));
  }

  /** A number for each main change. */
  static <R> Field<R> numbers(
      String name,
      Function<R, Optional<? extends SearchResult>> search,
      Function<Movement, Number> value) {
    return list(name, Type.NUMBERS, search, value);
  }

  private static <R> Field<R> list(
      String name,
      Type type,
      Function<R, Optional<? extends SearchResult>> search,
      Function<Movement, Number> value) {
    Type item = type == Type.INTEGERS ? Type.INTEGER : Type.NUMBER;
    return new Field<>(
        name,
        type,
        source ->
            search
                .apply(source)
                .map(found -> Vector.of(item, found.main().stream().map(value).toList())));
  }
}
