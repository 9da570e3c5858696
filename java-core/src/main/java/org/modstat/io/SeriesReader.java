package org.modstat.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.modstat.core.InputException;
import org.modstat.io.layout.Table;
import org.modstat.io.layout.TableFinder;
import org.modstat.io.lines.Decoding;
import org.modstat.io.lines.Lines;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;

/** Reads series from a text table. Every failure is an {@link InputException}. */
public final class SeriesReader {
  private SeriesReader() {}

  /** Reads a file. */
  public static Reading read(Path file, ReadOptions options) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name + " is a folder. Name a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Lines.requireNotTooLarge(Files.size(file), name);
      return read(in, name, options);
    } catch (NoSuchFileException e) {
      throw new InputException("The file " + name + " does not exist. Check the path.");
    } catch (AccessDeniedException e) {
      throw new InputException(
          "There is no permission to read " + name + ". Check who may read it.");
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a stream, which messages call by the given name, and leaves it open. */
  public static Reading read(InputStream in, String displayName, ReadOptions options) {
    Notes notes = new Notes();
    try {
      Reader text = Decoding.open(in, displayName, options.encoding(), notes);
      Table table =
          TableFinder.find(new Lines(text, displayName, options), displayName, options, notes);
      return new Extraction(table, options, notes).read(displayName);
    } catch (IOException e) {
      throw unreadable(displayName, e);
    } catch (UncheckedIOException e) {
      throw unreadable(displayName, e.getCause());
    }
  }

  private static InputException unreadable(String name, IOException cause) {
    String reason = cause.getMessage() == null ? "it ends too early" : cause.getMessage();
    return new InputException(
        "Cannot read " + name + ": " + reason + ". Check that the file is complete and readable.");
  }
}
