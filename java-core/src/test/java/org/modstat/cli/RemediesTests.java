package org.modstat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.io.Workbooks;

/** Pastes every flag that a message suggests into a shell, and runs the command again with it. */
class RemediesTests {
  private static final String VALUE = "(?:\"[^\"]*\"|(?:'[^']*'|\\\\')+|[-\\w]+(?:[.,]\\w+)*)";
  private static final String FLAG =
      "--(?:newest-first|[a-z-]+=" + VALUE + "|[a-z-]+ (?!(?:and|or|a|if|to|for)\\b)" + VALUE + ")";
  private static final Pattern REMEDY = Pattern.compile(FLAG + "(?: " + FLAG + ")*");
  private static final int LONGEST_CHAIN = 3;

  @TempDir Path folder;

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(i -> row.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  private static double value(int i) {
    return 20 + i * i % 13 + 0.25 * (i % 3);
  }

  private static String years(String odd) {
    return "year,x\n" + rows(40, i -> (1980 + i) + "," + (i == 30 ? odd : value(i)));
  }

  private static String stacked(String column, String one, String other) {
    return column
        + ";year;x\n"
        + rows(80, i -> (i % 2 == 0 ? one : other) + ";" + (1980 + i / 2) + ";" + value(i));
  }

  private static Arguments file(String name, String text, String... flags) {
    return arguments(named(name, text.getBytes(StandardCharsets.UTF_8)), List.of(flags));
  }

  static Stream<Arguments> files() {
    String[] sheet = rows(40, i -> (1980 + i) + "|" + value(i)).split("\n");
    String months = "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n";
    return Stream.of(
        file("a long name", stacked("site", "north".repeat(30) + "1", "north".repeat(30) + "2")),
        file("a shell's characters", stacked("unit", "US$ `x` $(y) \\ !", "EUR")),
        file("quotes", stacked("unit", "\"it's 5\"\" deep, level = 2, mean_ci\"", "m")),
        file("a line break", stacked("site", "\"north\nbank\"", "south")),
        file("an awkward column", stacked("-a=b", "north", "south")),
        file("a column that starts as a flag", stacked("-site", "north", "south")),
        file("an empty name", stacked("site", "", "south")),
        file("no such series", stacked("site", "a $b", "c"), "--where", "site=d"),
        file(
            "series stacked three ways",
            "sex,unit,geo,year,x,flag\n"
                + rows(
                    320,
                    i ->
                        "FM".charAt(i % 2)
                            + ",u"
                            + i / 2 % 2
                            + ",g"
                            + i / 160
                            + ","
                            + (1980 + i / 4 % 40)
                            + ","
                            + value(i / 4)
                            + ","
                            + "pe".charAt(i / 50 % 2))),
        file("a text mark", years("$gap")),
        file("a mark that starts as a flag", years("-x-")),
        file("a doubtful sentinel", years("9999")),
        file("a clear sentinel", years("-999"), "--missing", "drop"),
        file("a declared mark", "# 0 = no data\n" + years("0")),
        file("an infinite value", years("-inf"), "--transform", "diff"),
        file("a negative value", years("-3"), "--transform", "logdiff"),
        file("a second table", years("5") + "\nBy decade\nyear,x\n1980,1\n1990,2\n\n"),
        file("a second table without a title", years("5") + "\n" + years("6")),
        file(
            "a wider second table",
            years("5") + "\nTable 2\nyear,site,x\n" + rows(60, i -> (1900 + i) + ",a," + value(i))),
        file("a damaged time", years("5").replace("2015", "20l5")),
        file("a damaged first row", years("5").replace("1980", "198O")),
        file("a flag that is already there", years("5").replace("2015", "2014"), "--time", "year"),
        file(
            "a footer that is cut too short",
            years("5") + "By decade\n1980,1\n1990,2\n",
            "--skip-footer",
            "1"),
        file("a duplicated time", years("5").replace("2015", "2014")),
        file("an open quote", "\"Flow\n" + years("5")),
        file(
            "half-years among years",
            "period,x\n"
                + rows(
                    90,
                    i -> (1980 + i / 3) + List.of("", "-S1", "-S2").get(i % 3) + "," + value(i))),
        file("no such frequency", years("5"), "--frequency", "month"),
        file("day or month", "date,x\n" + rows(30, i -> "01/02/" + (1980 + i) + "," + value(i))),
        file(
            "a likely order of day and month",
            "date,x\n"
                + rows(30, i -> "1/" + (i % 12 + 1) + "/" + (1980 + i / 12) + "," + value(i))),
        file(
            "thousands or decimals",
            "year;x\n"
                + rows(30, i -> (1980 + i) + ";" + (i % 2 == 0 ? "" : "1.") + (100 + i * i))),
        file("a header or a zero", "0\n" + rows(30, i -> "" + value(i))),
        file(
            "labels that count down",
            "week,x\n" + rows(30, i -> "week " + (40 - i) + "," + value(i))),
        file(
            "times that are not used",
            "site,created,x\n" + rows(30, i -> "a," + (1_580_515_200 - 60 * i) + "," + value(i))),
        file(
            "a year on each row",
            months
                + rows(
                    4, i -> (1980 + i) + rows(12, m -> "," + value(12 * i + m)).replace("\n", ""))),
        arguments(
            named(
                "several sheets",
                new Workbooks().sheet("Q1 \"$\"", sheet).sheet("-2", sheet).bytes()),
            List.of()));
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyRemedyWorks(byte[] bytes, List<String> flags) throws Exception {
    follow(Files.write(folder.resolve("data"), bytes), flags);
  }

  @ParameterizedTest
  @ValueSource(strings = {"long-series-names.csv", "two-tables.csv"})
  void everyRemedyForAStoredFileWorks(String name) throws Exception {
    follow(Path.of("src/test/resources/files", name), List.of());
  }

  private static void follow(Path file, List<String> flags) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "There is no POSIX shell to paste into");
    Run run = run(file, flags);
    assertFalse(remedies(run).isEmpty(), run.err());
    follow(file, flags, run, LONGEST_CHAIN);
  }

  /** Each remedy must lead to a result, or to another problem whose remedies do. */
  private static void follow(Path file, List<String> flags, Run run, int stepsLeft)
      throws Exception {
    for (String remedy : remedies(run)) {
      List<String> more = new ArrayList<>(flags);
      more.addAll(pasted(remedy));
      Run next = run(file, more);
      if (next.status() != 0) {
        String evidence = more + "\n" + run.err() + next.err();
        assertNotEquals(run.err(), next.err(), evidence);
        assertTrue(stepsLeft > 1 && !remedies(next).isEmpty(), evidence);
        follow(file, more, next, stepsLeft - 1);
      }
    }
  }

  private static Run run(Path file, List<String> flags) {
    List<String> all =
        new ArrayList<>(List.of("mean-ci", file.toString(), "--seed", "1", "--replicates", "99"));
    all.addAll(flags);
    return Run.of(all.toArray(new String[0]));
  }

  /** The flags that the error suggests or, after a success, that the notes do. */
  private static List<String> remedies(Run run) {
    return run.err()
        .lines()
        .filter(line -> run.status() == 0 ? !line.startsWith("Warning") : line.startsWith("Error"))
        .map(line -> line.replaceFirst("^Error: --\\S+ \\S+", ""))
        .flatMap(line -> REMEDY.matcher(line).results().map(found -> found.group()))
        .toList();
  }

  /** The arguments that a shell makes of a text. */
  private static List<String> pasted(String text) throws Exception {
    Process shell = new ProcessBuilder("/bin/sh", "-c", "printf '%s\\n' " + text).start();
    String words = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, shell.waitFor(), text);
    return words.lines().toList();
  }
}
