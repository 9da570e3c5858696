package org.modstat.bridge;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.modstat.operations.Operation;
import org.modstat.operations.Operations;
import org.modstat.operations.Option;

/** What identifies the running engine. */
public final class Build {
  private Build() {}

  /** The release, or "unreleased" outside a jar. */
  public static String version() {
    String version = Build.class.getPackage().getImplementationVersion();
    return version == null ? "unreleased" : version;
  }

  static Map<String, Object> describe() {
    Map<String, Object> operations = new LinkedHashMap<>();
    for (Operation operation : Operations.all()) {
      operations.put(operation.name(), operation.options().stream().map(Option::name).toList());
    }
    Map<String, Object> build = new LinkedHashMap<>();
    build.put("version", version());
    build.put("checksum", checksum());
    build.put("java_version", System.getProperty("java.version"));
    build.put("heap_megabytes", Runtime.getRuntime().maxMemory() >> 20);
    build.put("operations", operations);
    build.put("many_series", names(each -> each.input().takesMany()));
    build.put("fixed_seed", names(each -> each.fixedSeed() != null));
    return build;
  }

  private static List<String> names(Predicate<Operation> wanted) {
    return Operations.all().stream().filter(wanted).map(Operation::name).toList();
  }

  /** The SHA-256 of the jar that this class really came from, or null if it came from none. */
  private static String checksum() {
    try {
      Path jar = file(String.valueOf(Build.class.getResource("Build.class")));
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar)));
    } catch (IOException | IllegalArgumentException | NoSuchAlgorithmException notAJar) {
      return null;
    }
  }

  /** The jar in a class's URL, which rJava's class loader does not escape, and the others do. */
  private static Path file(String url) {
    String jar = url.replaceFirst("^jar:(.*)!/.*", "$1");
    File unescaped = new File(jar.replaceFirst("^file:", ""));
    return unescaped.isFile() ? unescaped.toPath() : Path.of(URI.create(jar));
  }
}
