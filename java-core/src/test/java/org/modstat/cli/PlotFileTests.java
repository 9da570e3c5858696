package org.modstat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PlotFileTests {
  private static final String NILE = "../examples/data/nile.csv";

  @TempDir Path folder;

  private Document drawn(String... arguments) throws Exception {
    Path file = folder.resolve("plot.svg");
    Run run =
        Run.of(
            Stream.concat(Stream.of(arguments), Stream.of("--plot", file.toString()))
                .toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    assertFalse(Files.readString(file).contains("NaN"));
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static List<String> texts(Document svg) {
    NodeList nodes = svg.getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze",
        "change-test",
        "find-changes",
        "monitor --history 25",
        "effect-ci --history 28",
        "mean-ci",
        "contrast-ci --breaks 28",
        "trend-ci",
        "smooth-trend",
        "long-run-variance"
      })
  void everyCommandOfASeriesDraws(String command) throws Exception {
    assertTrue(texts(drawn((command + " " + NILE).split(" "))).contains("1900"));
  }

  @Test
  void anAnalysisIsOnePanelWithItsChangeLabelledAndOthersComeByName() throws Exception {
    List<String> texts = texts(drawn("analyze", NILE, "--seed", "1"));
    assertTrue(
        texts.containsAll(List.of("-23% after 1898", "volume", "Outline")), texts.toString());
    assertFalse(texts.contains("Statistic"));
    assertTrue(texts(drawn("analyze", NILE, "--panel", "path")).contains("Statistic"));
  }

  @Test
  void theUsersTextStaysText() throws Exception {
    String name = "<script>alert(1)</script> &amp; %s ]]>";
    Path file =
        Files.writeString(
            folder.resolve("odd.csv"),
            Files.readString(Path.of(NILE)).replace("volume", '"' + name + '"'));
    Document svg = drawn("mean-ci", file.toString());
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertTrue(texts(svg).contains(name));
  }

  @Test
  void whatCannotBeDrawnIsRefusedWithTheWayOut() {
    String file = folder.resolve("a.svg").toString();
    assertRefused("ends in .svg", "--plot", "a.png");
    assertRefused("Add --plot", "--panel", "path");
    assertRefused("Choose series, path", "--plot", file, "--panel", "curve");
    assertRefused("folder that exists", "--plot", folder.resolve("absent/a.svg").toString());
  }

  private static void assertRefused(String remedy, String... flags) {
    Run run =
        Run.of(Stream.concat(Stream.of("analyze", NILE), Stream.of(flags)).toArray(String[]::new));
    assertEquals(Main.BAD_INPUT, run.status());
    assertTrue(run.err().contains(remedy), run.err());
  }

  @Test
  void theReportNamesTheFlagThatGivesTheRest() {
    assertTrue(Run.of("analyze", NILE).out().contains("--details has"));
    assertTrue(Run.of("analyze", NILE, "--details").out().contains("block length"));
  }
}
