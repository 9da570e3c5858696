package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.assertNoted;
import static org.modstat.io.Fixtures.assertReads;
import static org.modstat.io.Fixtures.assertRefused;
import static org.modstat.io.Fixtures.labels;
import static org.modstat.io.Fixtures.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.core.TimeAxis;

/** Spellings of times, their order, and the doubts they raise. */
class TimesTests {
  /** A file with these times, separated by "|", and the values 5, 3, 8, 5, 3, 8 and so on. */
  private static String file(String header, String times) {
    StringBuilder text = new StringBuilder(header + ";x\n");
    int i = 0;
    for (String time : times.split("\\|")) {
      text.append(time).append(';').append("538".charAt(i++ % 3)).append('\n');
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      1999|2000|2001                                => NUMBER  => 1999|2000|2001
      1999.0|2000.0|2001.0                          => NUMBER  => 1999|2000|2001
      1999.25|1999.5|1999.75                        => NUMBER  => 1999.25|1999.5|1999.75
      1998/99|1999/00|2000/01|2001/02               => NUMBER  => 1998|1999|2000|2001
      1999 [YR1999]|2000 [YR2000]                   => NUMBER  => 1999|2000
      1999|2000 (est)|2001*|2002                    => NUMBER  => 1999|2000|2001|2002
      1999 (Q4)|2000 Q1 [note 1]|2000 Q2*           => QUARTER => 1999Q4|2000Q1|2000Q2
      1999-S2|2000-S1                               => NUMBER  => 1999.5|2000
      1999Q4|2000-Q1|2000 Q2|Q3 2000|4Q2000|2001-T1 => QUARTER => 1999Q4|2000Q1|2000Q2|2000Q3|2000Q4|2001Q1
      1999:3|1999:4|2000:1                          => QUARTER => 1999Q3|1999Q4|2000Q1
      19994|20001|20002                             => QUARTER => 1999Q4|2000Q1|2000Q2
      1999-12|2000M01|2000 FEB|Mar 2000|04/2000     => MONTH   => 1999-12|2000-01|2000-02|2000-03|2000-04
      déc. 1999|Januar 2000|2000年2月                => MONTH   => 1999-12|2000-01|2000-02
      Dec-99|Jan-00|Feb-00                          => MONTH   => 1999-12|2000-01|2000-02
      Dec-49|Jan-50|Feb-50                          => MONTH   => 1949-12|1950-01|1950-02
      9-Nov|9-Dec|10-Jan                            => MONTH   => 2009-11|2009-12|2010-01
      30-Jan|31-Jan|1-Feb                           => TEXT    => 30-Jan|31-Jan|1-Feb
      1999M12|2000M01p|2000M02 r                    => MONTH   => 1999-12|2000-01|2000-02
      199912|200001|200002                          => MONTH   => 1999-12|2000-01|2000-02
      11.1999|12.1999|01.2000                       => MONTH   => 1999-11|1999-12|2000-01
      2020-W53|2021-W01                             => DATE    => 2020-12-28|2021-01-04
      2020-01-30|2020/1/31|1 Feb 2020|Feb 2, 2020   => DATE    => 2020-01-30|2020-01-31|2020-02-01|2020-02-02
      30JAN2020|Friday, January 31st, 2020          => DATE    => 2020-01-30|2020-01-31
      31-Jan-20|1-Feb-20                            => DATE    => 2020-01-31|2020-02-01
      20200131|20200201                             => DATE    => 2020-01-31|2020-02-01
      12/01/2020|13/01/2020                         => DATE    => 2020-01-12|2020-01-13
      1/12/20|1/13/20                               => DATE    => 2020-01-12|2020-01-13
      01.02.2020|02.02.2020                         => DATE    => 2020-02-01|2020-02-02
      11/1/2019|12/1/2019|1/1/2020                  => DATE    => 2019-11-01|2019-12-01|2020-01-01
      43861|43862|43863                             => DATE    => 2020-01-31|2020-02-01|2020-02-02
      2020-03-06 00:00:00-05:00|2020-03-09 00:00:00-04:00 => DATE => 2020-03-06|2020-03-09
      2020-01-31T23:00:00Z|2020-02-01T00:00:00.5Z   => DATETIME => 2020-01-31 23:00|2020-02-01 00:00:00.500
      2020-01-31 09:00+0530|2020-01-31 10:00+05:30  => DATETIME => 2020-01-31 09:00|2020-01-31 10:00
      2020-10-25 02:00+02|2020-10-25 02:00+01       => DATETIME => 2020-10-25 00:00|2020-10-25 01:00
      1/31/2020 12:00 AM|1/31/2020 12:30 PM         => DATETIME => 2020-01-31 00:00|2020-01-31 12:30
      20200131T2300|20200201T010000                 => DATETIME => 2020-01-31 23:00|2020-02-01 01:00
      2020013123|2020013124                         => DATETIME => 2020-01-31 23:00|2020-02-01 00:00
      1580511600|1580515200                         => DATETIME => 2020-01-31 23:00|2020-02-01 00:00
      1580511600000|1580515200000                   => DATETIME => 2020-01-31 23:00|2020-02-01 00:00
      spring|summer|autumn                          => TEXT    => spring|summer|autumn
      """)
  void readsASpelling(String times, TimeAxis.Kind kind, String expected) {
    Reading reading = read(file("date", times));
    assertEquals(expected, labels(reading));
    assertEquals(kind, reading.columns().get(0).series().axis().orElseThrow().kind());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      year;month           => 1999;12|2000;1|2000;2                  => 1999-12|2000-01|2000-02
      Monat;Jahr           => Dez;1999|Jan;2000|Feb;2000             => 1999-12|2000-01|2000-02
      year;quarter         => 1999.0;4.0|2000.0;1.0|2000.0;2.0       => 1999Q4|2000Q1|2000Q2
      year;period          => 1999;Q04|2000;Q01|2000;Q02             => 1999Q4|2000Q1|2000Q2
      year;quarter         => 1999;III|;IV|2000;I|;II                => 1999Q3|1999Q4|2000Q1|2000Q2
      year;half            => 1999;2|2000;1|2000;2                   => 1999.5|2000|2000.5
      SEAS;YR              => NDJ;1999|DJF;2000|JFM;2000             => 1999 NDJ|2000 DJF|2000 JFM
      YEAR;MO;DY           => 2000;1;30|2000;1;31|2000;2;1           => 2000-01-30|2000-01-31|2000-02-01
      YEAR;DOY             => 2000;59|2000;60|2000;61                => 2000-02-28|2000-02-29|2000-03-01
      YY;MM;DD;hh;mm       => 2000;01;31;23;40|2000;01;31;23;50      => 2000-01-31 23:40|2000-01-31 23:50
      Date;Time            => 31/1/2000;23:00:00|31/1/2000;23:30:00  => 2000-01-31 23:00|2000-01-31 23:30
      YYYYMMDD;HH          => 20000131;23|20000131;24                => 2000-01-31 23:00|2000-02-01 00:00
      realtime_start;date  => 2024-01-01;2000-01-01|2024-01-01;2000-02-01 => 2000-01-01|2000-02-01
      """)
  void joinsTheColumnsOfATime(String header, String times, String expected) {
    assertEquals(expected, labels(read(file(header, times))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      year;peak date      => 2001;2001-03-09|2002;2002-11-20|2003;2003-05-02|2004;2004-02-14   => 2001|2002|2003|2004
      peak date;month     => 2001-01-09;2001-01|2001-02-20;2001-02|2001-03-02;2001-03          => 2001-01|2001-02|2001-03
      year;month;released => 2001;1;2001-02-09|2001;2;2001-03-20|2001;3;2001-04-02             => 2001-01|2001-02|2001-03
      fiscal year;max day => FY01;2001-03-09|FY02;2002-11-20|FY03;2003-05-02                   => FY01|FY02|FY03
      year;date           => 2003;2003-12-31|2004;2004-12-31|2005;2005-12-31                   => 2003-12-31|2004-12-31|2005-12-31
      t;date              => 1;2001-01-09|2;2001-02-20|3;2001-03-02                            => 2001-01-09|2001-02-20|2001-03-02
      """)
  void prefersThePeriodToTheDateOfAnEventInIt(String header, String times, String expected) {
    assertEquals(expected, labels(read(file(header, times))));
  }

  @Test
  void joinsColumnsThatMakeNoTimeIntoLabels() {
    String text = file("day;shift", "2020-01-01;early|2020-01-01;late|2020-01-02;early");
    assertReads(
        read(text, DEFAULTS.withTime("shift,day")),
        "early 2020-01-01|late 2020-01-01|early 2020-01-02",
        5,
        3,
        8);
  }

  @Test
  void takesTheTimeColumnsByName() {
    String text = file("a;b", "1999;12|2000;1|2000;2");
    assertReads(read(text, DEFAULTS.withTime("a,b")), "1999-12|2000-01|2000-02", 5, 3, 8);
    assertReads(read(file("year", "1999|1999|1998"), DEFAULTS.withTime("none")), "", 5, 3, 8);
    assertRefused(text, DEFAULTS.withTime("when"), "when", "--time");
  }

  @Test
  void reversesANewestFirstFile() {
    Reading reading = read(file("year", "2003|2002|2001"));
    assertReads(reading, "2001|2002|2003", 8, 3, 5);
    assertNoted(reading, "newest");
    assertReads(
        read(file("date", "02/01/2020|01/01/2020|31/12/2019")),
        "2019-12-31|2020-01-01|2020-01-02",
        8,
        3,
        5);
  }

  @Test
  void namesDoubtBetweenDayAndMonth() {
    String text = file("date", "01/02/2020|01/03/2020|01/04/2020");
    assertRefused(text, "01/02/2020", "line 2", "--date-order dmy", "--date-order mdy");
    assertEquals(
        "2020-02-01|2020-03-01|2020-04-01", labels(read(text, DEFAULTS.withDateOrder("dmy"))));
    assertEquals(
        "2020-01-02|2020-01-03|2020-01-04", labels(read(text, DEFAULTS.withDateOrder("mdy"))));
    assertRefused(file("date", "13/01/2020|01/14/2020"), "line 2", "line 3", "does not exist");
  }

  @Test
  void namesDuplicateUnsortedAndUnreadableTimes() {
    assertRefused(file("year", "2001|2002|2002|2003"), "2002 is duplicated", "line 3 and line 4");
    assertRefused(file("year", "2001|2003|2002|2004"), "not sorted", "line 4");
    assertRefused(file("t", "3|1|4|2|5"), "not sorted");
    assertRefused(file("date", "2021-02-28|2021-02-29|2021-03-01"), "Line 3", "2021-02-29");
    assertRefused(file("year", "2001|2002|2003|20o4"), "Line 5", "20o4");
    assertRefused(file("year", "20o1|2002|2003|2004"), "Line 2", "20o1");
    assertRefused(
        file("month;peak", "soon;2001-01-09|9-Nov;2009-11-20|9-Dec;2009-12-02|10-Jan;2010-01-05"),
        "Line 2",
        "soon");
    assertRefused(file("year", "2001||2003|2004"), "Line 3 has no time");
    assertRefused(file("date", "2020-01-13|14/01/2020"), "two ways");
    assertRefused(file("month", "199911|199912|199913|200001|200002"), "line 4", "calendar");
    assertRefused(file("month", "2012-11|2012-12|2012-13"), "line 4", "calendar");
    assertRefused(file("when", "summer 2002|summer 2001"), "oldest row first");
  }

  @Test
  void namesMixedFrequencies() {
    String text = file("Title", "1999|2000|1999 Q4|2000 Q1|2000 Q2");
    assertRefused(text, "mixed frequencies", "line 4", "--frequency");
    assertReads(read(text, DEFAULTS.withFrequency("year")), "1999|2000", 5, 3);
    assertReads(read(text, DEFAULTS.withFrequency("quarter")), "1999Q4|2000Q1|2000Q2", 8, 5, 3);
    assertRefused(text, DEFAULTS.withFrequency("month"), "No time is a month");
  }
}
