package org.hopsim.runs.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.hopsim.engine.RunFailedException;
import org.slf4j.LoggerFactory;

/** A file that is written under another name, and takes its own only when it is whole. */
public final class OutputFile {
  private static final int BUFFER_BYTES = 1 << 16;

  private final String label;
  private final Path target;
  private final Path draft;
  private final FileChannel channel;
  private final OutputStream stream;

  private OutputFile(String label, Path target, Path draft) throws IOException {
    this.label = label;
    this.target = target;
    this.draft = draft;
    this.channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    this.stream = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
    draft.toFile().deleteOnExit();
  }

  static OutputFile begin(String label, Path target) throws IOException {
    for (int attempt = 0; ; attempt++) {
      Path draft =
          target.resolveSibling(
              "hopsim-" + ProcessHandle.current().pid() + "-" + attempt + ".part");
      try {
        return new OutputFile(label, target, draft);
      } catch (FileAlreadyExistsException e) {
        LoggerFactory.getLogger(OutputFile.class).debug("{} is in use", draft);
      }
    }
  }

  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  public void write(byte[] bytes) {
    try {
      stream.write(bytes);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  Path target() {
    return target;
  }

  void complete() {
    try {
      stream.flush();
      channel.force(false);
      channel.close();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  void putInPlace() {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  void discard() {
    try {
      channel.close();
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      LoggerFactory.getLogger(OutputFile.class).warn("{} could not be removed", draft);
    }
  }

  private RunFailedException failed(IOException cause) {
    return new RunFailedException(
        label
            + " could not be written: "
            + cause.getMessage()
            + "; any earlier file of that name is unchanged");
  }
}
