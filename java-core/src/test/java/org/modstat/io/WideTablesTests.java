package org.modstat.io;

import static org.modstat.io.Fixtures.assertNoted;
import static org.modstat.io.Fixtures.assertReads;
import static org.modstat.io.Fixtures.assertRefused;
import static org.modstat.io.Fixtures.read;
import static org.modstat.io.Fixtures.values;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with their times along the header. */
class WideTablesTests {
  private static final String YEARS = "2001|2002|2003|2004|2005|2006|2007|2008";
  private static final double[] VALUES = {7, 2, 5, 1, 4, 3, 9, 8};
  private static final String ROWS = "\nNorth,7,2,5,1,4,3,9,8\nSouth,1,1,2,1,3,1,4,1\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2001,2002,2003,2004,2005,2006,2007 (p),2008 (p)",
        "2001*,2002,2003 b,2004,2005¹,2006 2),2007p,2008e",
        "2001,2002,2003,2004,2005,2006,2007 (prov.),2008 estimate",
        "X2001,X2002,X2003,X2004,X2005,X2006,X2007,X2008",
        "2001.0,2002.0,2003.0,2004.0,2005.0,2006.0,2007.0,2008.0",
        "2001 [YR2001],2002 [YR2002],2003,2004,2005,2006,2007,2008"
      })
  void readsYearsWithRemarks(String years) {
    assertReads(read("region," + years + ROWS, "North"), YEARS, VALUES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1990,2000,2014,2015,2016,2017,2018,2019",
        "1993,1996,2000,2003,2007,2011,2014,2018"
      })
  void keepsYearsThatAreUnevenlySpaced(String years) {
    assertReads(read("region," + years + ROWS, "North"), years.replace(',', '|'), VALUES);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 7, 8})
  void namesAnOddColumnWhereverItStands(int at) {
    List<String> header = new ArrayList<>(List.of(YEARS.split("\\|")));
    List<String> north = new ArrayList<>(List.of("7,2,5,1,4,3,9,8".split(",")));
    header.add(at, "2020W99");
    north.add(at, "55");
    Reading reading =
        read("region," + String.join(",", header) + "\nNorth," + String.join(",", north));
    assertReads(reading, YEARS, VALUES);
    assertNoted(reading, "column " + (at + 2) + ": \"2020W99\"");
  }

  @Test
  void skipsColumnsOfFlags() {
    String values = "\nNorth,7,,2,p,5,,1,,4,,3,,9,e,8,p\n";
    assertReads(read("TIME," + YEARS.replace("|", ",,") + "," + values), YEARS, VALUES);
    String named = YEARS.replaceAll("(\\d+)\\|?", ",Y$1,Y$1F");
    assertReads(read("Area" + named + values), YEARS, VALUES);
  }

  @Test
  void findsTheNamesAfterTheTimes() {
    String text =
        YEARS.replace('|', ',') + ",region\n1,1,2,1,3,1,4,1,South\n7,2,5,1,4,3,9,8,North\n";
    assertReads(read(text, "North"), YEARS, VALUES);
  }

  @Test
  void joinsYearsOverQuarters() {
    assertReads(
        read(",2001,,,,2002,,,\nregion,Q1,Q2,Q3,Q4,Q1,Q2,Q3,Q4" + ROWS, "North"),
        "2001Q1|2001Q2|2001Q3|2001Q4|2002Q1|2002Q2|2002Q3|2002Q4",
        VALUES);
  }

  @Test
  void refusesNumbersThatHaveNoTimeOrAnother() {
    String header = "region," + YEARS.replace('|', ',');
    assertRefused(
        header.replace("2004", "2004,") + "\nNorth,7,2,5,1,6,4,3,9,8\n", "column 6", "no time");
    assertRefused(
        header + ROWS + "\n" + header.replace("200", "201") + ROWS, "Line 5", "--skip-footer 3");
  }

  @Test
  void leavesALongTableAsItIs() {
    String names = YEARS.replaceAll("(\\d+)\\|?", ",X$1");
    assertReads(read("row" + names + ROWS, "X2002"), "North|South", 2, 1);
    String pressures =
        "year,a,b,c,d,e,f,g,h\n1950,1012,1013,1011,1014,1015,1010,1009,1016\n1951,1,2,3,4,5,6,7,8\n";
    assertReads(read(pressures, "b"), "1950|1951", 1013, 2);
  }
}
