package org.modstat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The character set of the output, given the properties that each Java sets on each system. */
class MainTests {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Java 17, Windows console | IBM437         |                | windows-1252   | true  | IBM437
      Java 17, redirected      |                |                | windows-1252   | false | UTF-8
      Java 17, no locale       | ANSI_X3.4-1968 |                | ANSI_X3.4-1968 | true  | UTF-8
      Java 21, Windows console |                | IBM850         | windows-1252   | false | IBM850
      Java 21, Japanese        |                | MS932          | MS932          | true  | MS932
      Java 21, redirected      |                | windows-1252   | windows-1252   | false | UTF-8
      An unknown code page     | cp65001x       |                | windows-1252   | true  | UTF-8
      """)
  void aConsoleKeepsItsOwnAndFilesGetUtf8(
      String system, String old, String later, String local, boolean terminal, String expected) {
    Properties properties = new Properties();
    properties.setProperty("native.encoding", local);
    Optional.ofNullable(old).ifPresent(name -> properties.setProperty("sun.stdout.encoding", name));
    Optional.ofNullable(later).ifPresent(name -> properties.setProperty("stdout.encoding", name));
    assertEquals(Charset.forName(expected), Main.charset("stdout", properties, terminal), system);
  }
}
