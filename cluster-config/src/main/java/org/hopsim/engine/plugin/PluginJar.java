package org.hopsim.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hopsim.api.BadInputException;

/**
 * The files of a plugin's jar. They are read whole, so that building the jar again cannot disturb a
 * run or a member.
 */
record PluginJar(Path path, SortedMap<String, byte[]> files) {
  private static final int MAX_MEGABYTES = 256;
  private static final int ID_DIGITS = 12;
  private static final int CLASS_MAGIC = 0xcafebabe;
  private static final int MAJOR_VERSION_AT = 6;

  /** A class file's major version, less this, is its Java release. */
  private static final int MAJOR_VERSION_OF_JAVA_0 = 44;

  static PluginJar read(Path path) {
    PluginJar jar = new PluginJar(path, new TreeMap<>());
    if (!Files.isRegularFile(path)) {
      throw jar.problem(
          Files.isDirectory(path)
              ? "this is a folder; name the jar that your build makes"
              : "there is no such file; build the jar, or correct the path");
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      jar.unpack(zip);
    } catch (ZipException | IllegalArgumentException e) {
      throw jar.problem("this is not a jar, or it is damaged; build it again");
    } catch (IOException e) {
      throw jar.problem("this cannot be read (" + e.getMessage() + "); check its permissions");
    }
    jar.files.forEach(jar::requireLoadable);
    return jar;
  }

  /** A hash of the files' names and content, so equal sources give equal ids. */
  String id() {
    try {
      MessageDigest hash = MessageDigest.getInstance("SHA-256");
      files.forEach(
          (name, content) -> {
            hash.update((name + "\n" + content.length + "\n").getBytes(StandardCharsets.UTF_8));
            hash.update(content);
          });
      return HexFormat.of().formatHex(hash.digest()).substring(0, ID_DIGITS);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  BadInputException problem(String message) {
    return new BadInputException("--plugin " + path + ": " + message);
  }

  private void unpack(ZipFile zip) throws IOException {
    int room = MAX_MEGABYTES << 20;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.isDirectory() || isLeftOut(entry.getName())) {
        continue;
      }
      try (InputStream in = zip.getInputStream(entry)) {
        byte[] content = in.readNBytes(room + 1);
        room -= content.length;
        if (room < 0) {
          throw problem("it unpacks to more than " + MAX_MEGABYTES + " MB; pack less into it");
        }
        files.put(entry.getName(), content);
      }
    }
  }

  /** What describes the build, and what would make the code differ from one JDK to the next. */
  private static boolean isLeftOut(String name) {
    return name.equals("module-info.class")
        || Stream.of("MANIFEST.MF", "maven/", "versions/")
            .anyMatch(start -> name.startsWith("META-INF/" + start));
  }

  private void requireLoadable(String name, byte[] content) {
    ByteBuffer header = ByteBuffer.wrap(content);
    if (!name.endsWith(".class")
        || content.length < MAJOR_VERSION_AT + Character.BYTES
        || header.getInt(0) != CLASS_MAGIC) {
      return;
    }
    int release = header.getChar(MAJOR_VERSION_AT) - MAJOR_VERSION_OF_JAVA_0;
    int running = Runtime.version().feature();
    if (release > running) {
      throw problem(
          "%s is compiled for Java %d, and this is Java %d; compile with --release 17, or point JAVA_HOME at a later Java"
              .formatted(name, release, running));
    }
  }
}
