package org.hopsim.engine.wire;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hopsim.api.Hash;

/**
 * The compiled code of this program. Two JVMs can share a run or a checkpoint only if it is the
 * same.
 */
public final class Build {
  private static final String ROOT = "org/hopsim";
  private static final String CLASS_SUFFIX = ".class";

  /** The checksum of each class file and resource, by its path. */
  private static final SortedMap<String, Long> FILES = scan();

  private Build() {}

  /** Twelve hex digits. */
  public static String id() {
    long hash = 0;
    for (Map.Entry<String, Long> file : FILES.entrySet()) {
      hash = Hash.of(Hash.of(hash, file.getKey()), file.getValue());
    }
    return HexFormat.of().toHexDigits(hash).substring(0, 12);
  }

  /** Sorted. */
  static List<String> classNames() {
    return FILES.keySet().stream()
        .filter(path -> path.endsWith(CLASS_SUFFIX))
        .map(path -> path.substring(0, path.length() - CLASS_SUFFIX.length()).replace('/', '.'))
        .toList();
  }

  private static SortedMap<String, Long> scan() {
    SortedMap<String, Long> files = new TreeMap<>();
    try {
      for (URL root : Collections.list(Build.class.getClassLoader().getResources(ROOT))) {
        if (root.openConnection() instanceof JarURLConnection jar) {
          scanJar(Path.of(jar.getJarFileURL().toURI()), files);
        } else {
          scanFolder(Path.of(root.toURI()), files);
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read this program's own classes", e);
    }
    return files;
  }

  private static void scanJar(Path path, Map<String, Long> files) throws IOException {
    try (JarFile jar = new JarFile(path.toFile())) {
      jar.stream()
          .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(ROOT))
          .forEach(entry -> files.putIfAbsent(entry.getName(), entry.getCrc()));
    }
  }

  private static void scanFolder(Path folder, Map<String, Long> files) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(path));
        files.putIfAbsent(
            ROOT + "/" + folder.relativize(path).toString().replace(File.separatorChar, '/'),
            checksum.getValue());
      }
    }
  }
}
