package org.hopsim.runs.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/**
 * While it is open, Ctrl-C or SIGTERM asks for a stop, and the process lasts until it is closed.
 */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_MINUTES = 5;

  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Thread hook;

  Interruption(Runnable askToStop) {
    hook =
        new Thread(
            () -> {
              askToStop.run();
              closed.completeOnTimeout(false, PATIENCE_MINUTES, TimeUnit.MINUTES).join();
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    closed.complete(true);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      LoggerFactory.getLogger(Interruption.class).debug("stopped by a signal");
    }
  }
}
