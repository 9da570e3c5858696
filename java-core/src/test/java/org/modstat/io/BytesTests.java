package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.assertNoted;
import static org.modstat.io.Fixtures.assertReads;
import static org.modstat.io.Fixtures.assertRefused;
import static org.modstat.io.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.io.lines.Lines;

/** Encodings, line ends, files that are not tables, and the limits on size. */
class BytesTests {
  private static final String TEXT = "année,débit\n2001,1.5\n2002,2.5\n2003,0.5\n";

  private static void assertSample(Reading reading) {
    assertReads(reading, "2001|2002|2003", 1.5, 2.5, 0.5);
    assertEquals("débit", reading.columns().get(0).name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String charset) {
    assertSample(read(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)), DEFAULTS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void findsTheEncodingWithoutAMark(String charset) {
    assertSample(read(TEXT.getBytes(Charset.forName(charset)), DEFAULTS));
  }

  @Test
  void takesOtherCodePagesByName() {
    byte[] bytes = "t,расход\n1,5\n2,3\n3,4\n".getBytes(Charset.forName("windows-1251"));
    assertNoted(read(bytes, DEFAULTS), "--encoding");
    assertEquals("расход", read(bytes, DEFAULTS.withEncoding("cp1251")).columns().get(0).name());
    assertRefused(TEXT, DEFAULTS.withEncoding("klingon"), "--encoding", "klingon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n"})
  void countsLinesWhateverEndsThem(String end) {
    assertSample(read(TEXT.replace("\n", end).strip()));
    assertRefused(("x\n" + "1.5\n".repeat(30_000) + "1.5x\n2\n").replace("\n", end), "Line 30002");
  }

  @Test
  void unpacksGzip() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(TEXT.getBytes(StandardCharsets.UTF_8));
    }
    assertSample(read(packed.toByteArray(), DEFAULTS));
    assertRefused(() -> read(Arrays.copyOf(packed.toByteArray(), 25), DEFAULTS), "complete");
  }

  @Test
  void saysWhatToDoWithOtherFormats() {
    assertRefused("PK\3\4rest", "workbook", "CSV");
    assertRefused("\1\2\3\4\5\6 12", "not a text file");
    assertRefused("<!DOCTYPE html>\n<p>404</p>", "web page");
    assertRefused("[{\"t\": 1, \"x\": 2}]", "JSON");
  }

  @Test
  void namesEmptyAndAbsentFiles(@TempDir Path folder) {
    assertRefused("", "data.csv is empty");
    assertRefused("year,x\n", "empty of data");
    assertRefused(() -> SeriesReader.read(folder, DEFAULTS), "folder");
    assertRefused(() -> SeriesReader.read(folder.resolve("no.csv"), DEFAULTS), "does not exist");
  }

  @Test
  void refusesTooManyCells() {
    assertRefused("1;".repeat(20_000) + "1", "Line 1", "20,000");
  }

  @Test
  void refusesAnEndlessLine() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '7';
          }
        };
    assertRefused(
        () -> SeriesReader.read(endless, "input", DEFAULTS), "Line 1", "1,000,000 characters");
  }

  @Test
  void refusesAHugeFileBySizeAlone(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sparse.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Lines.MAX_FILE_SIZE + 1);
    }
    assertRefused(() -> SeriesReader.read(file, DEFAULTS), "2 GB");
  }
}
