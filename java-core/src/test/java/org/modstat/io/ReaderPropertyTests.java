package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.read;
import static org.modstat.io.Fixtures.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.modstat.core.InputException;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.options.Transform;

/** What holds for every input. */
class ReaderPropertyTests {
  private static final String[] PIECES = {
    "\n",
    "\n",
    "\n",
    "\r",
    ",",
    ",",
    ";",
    "\t",
    " ",
    "  ",
    "\"",
    "#",
    "%",
    "-",
    ".",
    ":",
    "/",
    "(",
    ")",
    "*",
    "T",
    "Q",
    "e",
    "0",
    "1",
    "2",
    "12",
    "31",
    "120",
    "1.5",
    "1,234",
    "-999",
    "9999",
    "1999",
    "2000",
    "20200131",
    "2020-01-31",
    "01/02/03",
    "Jan",
    "10:30",
    "Z",
    "+01",
    "NA",
    "inf",
    "year",
    "month",
    "date",
    "x",
    "Total",
    "é",
    "\uFEFF",
    "\0"
  };

  private static final List<ReadOptions> OPTIONS =
      List.of(
          DEFAULTS,
          DEFAULTS.withColumns(List.of("2")),
          DEFAULTS.withTime("1,2"),
          DEFAULTS.withTime("1").withHeader(1),
          DEFAULTS.withDelimiter("space").withHeader(0),
          DEFAULTS.withTransform(Transform.LOGDIFF).withDateOrder("ymd"),
          DEFAULTS.withFrequency("month").withDecimal("comma"),
          DEFAULTS.withConditions(List.of("1=1")).withSkipFooter(1));

  private static void assertReadOrRefused(byte[] bytes) {
    for (ReadOptions options : OPTIONS) {
      try {
        assertTrue(read(bytes, options).notes().get(0).startsWith("Read "));
      } catch (InputException refusal) {
        assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
      }
    }
  }

  @Property(seed = "1", tries = 500)
  void randomBytesAreReadOrRefused(@ForAll @Size(max = 300) byte[] bytes) {
    assertReadOrRefused(bytes);
  }

  @Property(seed = "2", tries = 2000)
  void damagedTablesAreReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> starts =
        List.of("%d,", "2001-0%d;", "0%d/01/20 ", "2001,%d,", "", "2020-01-01T0%d:00Z\t");
    String start = starts.get(random.nextInt(starts.size()));
    StringBuilder text =
        new StringBuilder(
            List.of("", "t,x\n", "date;x\n", "year,month,x\n").get(random.nextInt(4)));
    for (int row = 1, rows = random.nextInt(8); row <= rows; row++) {
      text.append(start.replace("%d", "" + row)).append(random.nextInt(200) / 8.0).append('\n');
    }
    for (int damage = random.nextInt(1 << random.nextInt(6)); damage > 0; damage--) {
      text.insert(random.nextInt(text.length() + 1), PIECES[random.nextInt(PIECES.length)]);
    }
    assertReadOrRefused(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  @Property(seed = "3", tries = 300)
  void doublesReadBackBitForBit(@ForAll long seed) {
    Random random = new Random(seed);
    double[] expected = new double[40];
    StringBuilder text = new StringBuilder("t,x\n");
    for (int i = 0; i < expected.length; i++) {
      double value =
          random.nextGaussian()
              * Math.pow(10, random.nextInt(i % 2 == 0 ? 600 : 8) - (i % 2 == 0 ? 300 : 2));
      String cell =
          i % 4 == 1
              ? String.format(Locale.ROOT, "%." + random.nextInt(20) + "f", value)
              : Double.toString(value);
      expected[i] = Double.parseDouble(cell);
      text.append(i + 1).append(',').append(cell).append('\n');
    }
    assertArrayEquals(expected, values(read(text.toString())));
  }

  @Property(seed = "4", tries = 200)
  void decimalsRoundAsInTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 500; i++) {
      // Digits close to halfway between two doubles are the hardest to round.
      double below = random.nextDouble() * Math.pow(10, random.nextInt(24) - 5);
      BigDecimal halfway = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
      String cell = halfway.round(new MathContext(1 + random.nextInt(21))).toString();
      assertEquals(Double.parseDouble(cell), NumberText.parse(cell).value(), cell);
    }
  }
}
