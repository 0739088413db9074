package org.hopsim.runs.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.hopsim.api.BadInputException;

/** Reads the disk, and the bundled files from the class path. */
final class LocalFiles implements InputFiles {
  private static final String RESOURCES = "/org/hopsim/runs/examples/";

  @Override
  public Optional<byte[]> read(Path path) {
    try {
      return path.startsWith(BUNDLED) ? bundled(path) : onDisk(path);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (AccessDeniedException e) {
      throw new BadInputException(path + ": you have no permission to read this file");
    } catch (IOException e) {
      throw new BadInputException(path + ": cannot be read: " + e.getMessage());
    }
  }

  private static Optional<byte[]> bundled(Path path) throws IOException {
    String resource = RESOURCES + BUNDLED.relativize(path);
    try (InputStream in = LocalFiles.class.getResourceAsStream(resource)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }

  private static Optional<byte[]> onDisk(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return Optional.empty();
    }
    if (Files.size(path) > TextDecoder.MAX_BYTES) {
      throw TextDecoder.tooLarge(path.toString());
    }
    if (Files.isRegularFile(path)) {
      return Optional.of(Files.readAllBytes(path));
    }
    // A pipe has no size to check beforehand.
    try (InputStream in = Files.newInputStream(path)) {
      return Optional.of(TextDecoder.readBounded(path.toString(), in));
    }
  }
}
