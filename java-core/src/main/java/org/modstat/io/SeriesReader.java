package org.modstat.io;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Table;
import org.modstat.io.layout.TableFinder;
import org.modstat.io.lines.Decoding;
import org.modstat.io.lines.FileFormats;
import org.modstat.io.lines.Lines;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;
import org.modstat.io.workbook.Workbook;

/** Reads series from a text table or a workbook. Every failure is an {@link InputException}. */
public final class SeriesReader {
  private SeriesReader() {}

  /** Reads a file. */
  public static Reading read(Path file, ReadOptions options) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name + " is a folder. Name a file in it.");
    }
    // The stream of a channel fails on a pipe, where it asks for its position.
    boolean pipe = Files.isReadable(file) && !Files.isRegularFile(file);
    try (InputStream in = pipe ? new FileInputStream(name) : Files.newInputStream(file)) {
      Lines.requireNotTooLarge(Files.size(file), name);
      return read(in, pipe ? null : file, name, options);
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
    return read(in, null, displayName, options);
  }

  /** The file behind the stream is null if it cannot be opened again, as a pipe cannot. */
  private static Reading read(InputStream bytes, Path file, String name, ReadOptions options) {
    try {
      BufferedInputStream in = new BufferedInputStream(bytes);
      if (FileFormats.isZip(in)) {
        return file == null ? readCopy(in, name, options) : readWorkbook(file, name, options);
      }
      Notes notes = new Notes();
      Reader text = Decoding.open(in, name, options.encoding(), notes);
      if (options.sheet() != null) {
        throw new InputException(name + " is text, and has no sheets. Leave out --sheet.");
      }
      return readText(text, name, options, notes);
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw unreadable(name, e.getCause());
    }
  }

  private static Reading readText(Reader text, String name, ReadOptions options, Notes notes) {
    Table table = TableFinder.find(new Lines(text, name, options, notes), name, options, notes);
    return new Extraction(table, options, notes).read(name);
  }

  private static Reading readWorkbook(Path file, String name, ReadOptions options) {
    if (options.delimiter() != null || options.encoding() != null) {
      throw new InputException(
          name + " is a workbook, and --delimiter and --encoding are for text. Leave them out.");
    }
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      Workbook workbook = new Workbook(zip, name, options);
      Notes notes = new Notes();
      String sheet = workbook.chooseSheet(notes);
      Reader text = workbook.text(sheet);
      try {
        Reading reading =
            readText(
                text,
                name + " (sheet " + Text.quoted(sheet) + ")",
                options.withDelimiter(","),
                notes);
        return workbook.uncalculated().isEmpty()
            ? reading
            : reading.withNote(workbook.uncalculated());
      } catch (InputException refusal) {
        throw new InputException((refusal.getMessage() + " " + workbook.uncalculated()).trim());
      }
    } catch (IOException | IllegalArgumentException failure) {
      throw Workbook.damaged(name, failure);
    }
  }

  // A zip archive has its table of contents at the end, so it cannot be read as it arrives.
  private static Reading readCopy(InputStream in, String name, ReadOptions options)
      throws IOException {
    Path copy = Files.createTempFile("modstat", ".xlsx");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        long size = 0;
        for (byte[] part; (part = in.readNBytes(1 << 16)).length > 0; out.write(part)) {
          size += part.length;
          Lines.requireNotTooLarge(size, name);
        }
      }
      return readWorkbook(copy, name, options);
    } finally {
      Files.delete(copy);
    }
  }

  private static InputException unreadable(String name, IOException cause) {
    String reason = cause.getMessage() == null ? "it ends too early" : cause.getMessage();
    return new InputException(
        "Cannot read " + name + ": " + reason + ". Check that the file is complete and readable.");
  }
}
