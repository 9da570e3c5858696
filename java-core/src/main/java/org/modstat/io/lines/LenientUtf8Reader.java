package org.modstat.io.lines;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.modstat.io.text.Notes;

/**
 * Reads UTF-8, and any byte that is not UTF-8 as Windows-1252. Legacy code pages agree on digits
 * and delimiters, so a wrong guess can garble a name but not a number.
 */
final class LenientUtf8Reader extends Reader {
  private final InputStream in;
  private final Notes notes;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);
  private boolean ended;
  private Charset legacy;

  LenientUtf8Reader(InputStream in, Notes notes) {
    this.in = in;
    this.notes = notes;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    CharBuffer chars = CharBuffer.wrap(target, offset, length);
    while (true) {
      CoderResult result = utf8.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        chars.put(legacyCharacter(bytes.get()));
      } else if (chars.position() > offset || !result.isUnderflow()) {
        return chars.position() - offset;
      } else if (ended) {
        return -1;
      } else {
        refill();
      }
    }
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private char legacyCharacter(byte value) {
    if (legacy == null) {
      legacy = Charset.forName("windows-1252");
      notes.add(
          "The text is not UTF-8 and was read as Windows-1252. If names look wrong, pass --encoding.");
    }
    return new String(new byte[] {value}, legacy).charAt(0);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
