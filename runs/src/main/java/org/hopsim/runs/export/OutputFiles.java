package org.hopsim.runs.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;

/** The files of one command. Closing it discards those that have not been committed. */
public final class OutputFiles implements AutoCloseable {
  private static final String SQLITE_HEADER = "SQLite format 3\0";
  private static final Pattern SIDE_FILE = Pattern.compile("-(wal|shm|journal|locks)$");

  private final List<OutputFile> files = new ArrayList<>();

  /** Begins the file that a flag names, or refuses it as bad input. */
  public OutputFile open(String flag, String name) {
    String label = flag + " " + name;
    try {
      Path target = resolve(label, name);
      if (isPartOfDatabase(target)) {
        throw refusal(label, "this is a store, or another database; choose another name");
      }
      if (files.stream().anyMatch(file -> file.target().equals(target))) {
        throw refusal(label, "another export goes to this file; give each its own");
      }
      OutputFile file = OutputFile.begin(label, target);
      files.add(file);
      return file;
    } catch (AccessDeniedException e) {
      throw refusal(label, "no permission to write there; choose another place");
    } catch (IOException | InvalidPathException e) {
      throw refusal(label, "cannot be written (" + e.getMessage() + "); choose another place");
    }
  }

  public void commit() {
    files.forEach(OutputFile::complete);
    files.forEach(OutputFile::putInPlace);
    files.clear();
  }

  @Override
  public void close() {
    files.forEach(OutputFile::discard);
  }

  /** Follows links, so that they stay links, and so that two names of one file are seen as one. */
  private static Path resolve(String label, String name) throws IOException {
    Path path = Path.of(name).toAbsolutePath();
    if (Files.isDirectory(path) || name.endsWith("/")) {
      throw refusal(label, "this is a folder; name a file in it");
    }
    if (name.equals("-") || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw refusal(label, "an export cannot go to a pipe or a device; name an ordinary file");
    }
    if (Files.exists(path)) {
      if (!Files.isWritable(path)) {
        throw new AccessDeniedException(name);
      }
      return path.toRealPath();
    }
    Path folder = requireNonNull(path.getParent());
    if (!Files.isDirectory(folder)) {
      throw refusal(label, "there is no folder " + folder + "; make it first");
    }
    return folder.toRealPath().resolve(path.getFileName());
  }

  /** Going by content protects every store under any of its names, not only the one in use. */
  private static boolean isPartOfDatabase(Path file) throws IOException {
    return isDatabase(file)
        || isDatabase(Path.of(SIDE_FILE.matcher(file.toString()).replaceFirst("")));
  }

  private static boolean isDatabase(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream content = Files.newInputStream(file)) {
      byte[] start = content.readNBytes(SQLITE_HEADER.length());
      return new String(start, StandardCharsets.ISO_8859_1).equals(SQLITE_HEADER);
    }
  }

  private static BadInputException refusal(String label, String reason) {
    return new BadInputException(label + ": " + reason);
  }
}
