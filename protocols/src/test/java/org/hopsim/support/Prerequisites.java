package org.hopsim.support;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/**
 * What some tests need beyond a JDK. Without it they skip, except under CI=true, where they fail.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** The root of the repository. */
  public static Path root() {
    return Path.of(System.getProperty("hopsim.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder in the reference material that lies beside the repository. */
  public static Path shared(String relative) {
    Path path = root().resolveSibling("shared").resolve(relative);
    require(Files.exists(path), "../shared/" + relative + " is not here");
    return path;
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  public static void require(boolean met, String reason) {
    if (!met && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(reason);
    }
    Assumptions.assumeTrue(met, reason);
  }
}
