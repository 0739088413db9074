package org.hopsim.engine.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.LoggerFactory;

/**
 * Locks on single bytes of an empty file beside the store. The system lifts them when their process
 * dies. Closing any channel to a file lifts all of a process's locks on it, so the JVM shares one.
 */
final class LockFile {
  private static final Map<Path, Shared> OPEN = new HashMap<>();

  private record Shared(FileChannel channel, Map<Long, FileLock> held) {}

  private final Path store;

  LockFile(Path store) {
    this.store = store;
  }

  boolean tryLock(long key) throws IOException {
    synchronized (OPEN) {
      Path path = path();
      Shared shared = OPEN.get(path);
      if (shared == null) {
        shared =
            new Shared(
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE),
                new HashMap<>());
        OPEN.put(path, shared);
      }
      FileLock lock =
          shared.held().containsKey(key) ? null : shared.channel().tryLock(key, 1, false);
      if (lock != null) {
        shared.held().put(key, lock);
      }
      closeIfIdle(path, shared);
      return lock != null;
    }
  }

  void unlock(long key) {
    synchronized (OPEN) {
      try {
        Path path = path();
        Shared shared = OPEN.get(path);
        if (shared != null && shared.held().containsKey(key)) {
          shared.held().remove(key).release();
          closeIfIdle(path, shared);
        }
      } catch (IOException e) {
        LoggerFactory.getLogger(LockFile.class).debug("the lock lasts until this process ends", e);
      }
    }
  }

  boolean isLocked(long key) {
    synchronized (OPEN) {
      try {
        Shared shared = OPEN.get(path());
        if (shared != null) {
          return isTaken(shared.channel(), key, false);
        }
        try (FileChannel channel = FileChannel.open(path(), StandardOpenOption.READ)) {
          return isTaken(channel, key, true);
        }
      } catch (IOException noLockFile) {
        return false;
      }
    }
  }

  private static boolean isTaken(FileChannel channel, long key, boolean readOnly)
      throws IOException {
    try (FileLock probe = channel.tryLock(key, 1, readOnly)) {
      return probe == null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return true;
    }
  }

  private static void closeIfIdle(Path path, Shared shared) throws IOException {
    if (shared.held().isEmpty()) {
      OPEN.remove(path);
      shared.channel().close();
    }
  }

  private Path path() throws IOException {
    return Path.of(store.toRealPath() + "-locks");
  }
}
