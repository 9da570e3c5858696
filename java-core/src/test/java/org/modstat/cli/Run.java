package org.modstat.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
  /** A command's name, or an option's, as the command line spells it. */
  public static String hyphenated(String name) {
    return Spelling.hyphenated(name);
  }

  /** An engine's message as the command line spells it. */
  public static String asFlags(String message) {
    return Spelling.asFlags(message);
  }

  public static Run of(String... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int status = Main.run(arguments, in, new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }
}
