package org.modstat.io.lines;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.text.Notes;

/** Turns a file's bytes into characters. */
public final class Decoding {
  private static final int PEEK_BYTES = 4096;

  private Decoding() {}

  /** Unpacks gzip, refuses other binary files, and finds the character set unless it is named. */
  public static Reader open(InputStream bytes, String file, String encoding, Notes notes)
      throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    if (FileFormats.isGzip(peek(in))) {
      in = new BufferedInputStream(new GZIPInputStream(in, 1 << 16));
    }
    byte[] start = peek(in);
    FileFormats.refuseKnownBinary(start, file);
    Charset charset = encoding == null ? detect(start) : named(encoding);
    String text = new String(start, charset == null ? StandardCharsets.UTF_8 : charset);
    FileFormats.refuseOtherThanTable(text.replace("\uFEFF", ""), file);
    return charset == null ? new LenientUtf8Reader(in, notes) : new InputStreamReader(in, charset);
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(PEEK_BYTES);
    byte[] start = in.readNBytes(PEEK_BYTES);
    in.reset();
    return start;
  }

  private static Charset named(String encoding) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "--encoding "
              + Text.quoted(encoding)
              + " is not a known character set. Try utf-8, utf-16, windows-1252 or shift_jis.");
    }
  }

  /** A wide character set, from its byte-order mark or its zero bytes; otherwise null. */
  private static Charset detect(byte[] start) {
    String bytes = new String(start, StandardCharsets.ISO_8859_1);
    if (bytes.startsWith("\377\376\0\0") || bytes.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (bytes.startsWith("\377\376") || bytes.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 3 <= start.length) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
