package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.Text;

/** Each episode of a {@link FindChanges.Result}, and each other main change, as a sentence. */
record EventReport(FindChanges.Result result) {
  List<SearchReport.Event> events() {
    List<SearchReport.Event> events = new ArrayList<>();
    List<Movement> alone = new ArrayList<>(result.main());
    for (Episode episode : result.episodes()) {
      List<Movement> own =
          alone.stream().filter(each -> episode.holds(each, result.sample)).toList();
      alone.removeAll(own);
      events.add(
          new SearchReport.Event(
              sentence(episode, own), null, rank(episode.baseline(), episode.depth()), own));
    }
    alone.forEach(each -> events.add(event(each)));
    return events;
  }

  private String subject() {
    if (result.target() == Target.VARIANCE) {
      return "standard deviation" + (result.isLogarithmic() ? ", for its level," : "");
    }
    return result.model() == FindChanges.Model.TREND ? "level" : "mean";
  }

  /** On a log scale, changes are ranked by their ratios. */
  private double rank(double before, double size) {
    return Math.abs(result.isLogarithmic() ? StrictMath.log1p(size / before) : size);
  }

  private String sentence(Episode episode, List<Movement> changes) {
    String amount = SearchReport.amount(episode.percent(), episode.depth());
    String peak = ChangeReport.shown(episode.baseline() + episode.depth(), episode.depth());
    String usual = ChangeReport.shown(episode.baseline(), episode.depth());
    if (episode.kind() == Episode.Kind.FADE) {
      return jump(changes.get(0)) + ", and that had faded by " + episode.end();
    }
    boolean steady = changes.size() == 2 && !(Math.abs(changes.get(0).slopeAfter()) > 0);
    return "From "
        + episode.start()
        + " to "
        + episode.end()
        + " the "
        + subject()
        + " was "
        + (steady ? "" : "up to ")
        + amount
        + (episode.depth() < 0 ? " lower, at " : " higher, at ")
        + peak
        + " against "
        + usual
        + ", and then returned";
  }

  private SearchReport.Event event(Movement change) {
    double rank = rank(change.before(), change.size());
    if (change.kind() == FindChanges.Kind.BEND) {
      String pace = pace(change);
      return new SearchReport.Event(
          "The trend bent after " + change.change().at() + ": " + pace,
          "it bent, and " + pace,
          rank,
          List.of(change));
    }
    boolean slopes = change.kind() == FindChanges.Kind.BOTH || Math.abs(change.slopeAfter()) > 0;
    String rest = slopes ? ", and " + pace(change) : "";
    String it = subject().equals("mean") ? "it" : "the " + subject();
    return new SearchReport.Event(
        jump(change) + rest, it + move(change, "") + rest, rank, List.of(change));
  }

  private String jump(Movement change) {
    return "The " + subject() + move(change, " after " + change.change().at());
  }

  private static String move(Movement change, String when) {
    // From zero, the size would only repeat where it went.
    String amount =
        change.before() == 0 ? "" : " by " + SearchReport.amount(change.percent(), change.size());
    return (change.size() < 0 ? " fell" : " rose")
        + amount
        + when
        + ((amount + when).isEmpty() ? " from " : ", from ")
        + ChangeReport.shown(change.before(), change.size())
        + " to "
        + ChangeReport.shown(change.after(), change.size());
  }

  /** What became of the slope, or of the rate of growth. */
  private String pace(Movement change) {
    boolean stays = change.kind() == FindChanges.Kind.JUMP;
    Pace pace = result.pace();
    if (!result.isLogarithmic()) {
      double after = pace.factor() * change.slopeAfter();
      return "the slope per "
          + pace.unit()
          + (stays
              ? " stayed at " + Text.number(after)
              : " " + ChangeReport.movement(pace.factor() * change.slopeBefore(), after));
    }
    int k = result.main().indexOf(change);
    String before = Text.number(pace.growth(result.story().get(k).growth()), 2) + "%";
    String after =
        Text.number(pace.growth(result.story().get(k + 1).growth()), 2) + "% " + pace.each();
    return "its growth " + (stays ? "stayed at " : "went from " + before + " to ") + after;
  }
}
