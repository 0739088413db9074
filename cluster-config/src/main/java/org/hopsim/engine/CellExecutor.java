package org.hopsim.engine;

import akka.dispatch.DispatcherPrerequisites;
import akka.dispatch.ExecutorServiceConfigurator;
import akka.dispatch.ExecutorServiceFactory;
import com.typesafe.config.Config;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The threads of the cells. One that runs out of work stays awake for a moment: the answer from a
 * neighbouring cell usually comes sooner than a sleeping thread can be woken.
 */
public final class CellExecutor extends ExecutorServiceConfigurator {
  private final int threads;
  private final long awakeNanos;

  /** Akka calls this. */
  public CellExecutor(Config config, DispatcherPrerequisites prerequisites) {
    super(config, prerequisites);
    threads = config.getInt("threads");
    // A lone thread has nobody to wait for, and with too few cores it would hold another one up.
    boolean waits = threads > 1 && threads <= Runtime.getRuntime().availableProcessors();
    awakeNanos = waits ? config.getDuration("stay-awake", TimeUnit.NANOSECONDS) : 0;
  }

  @Override
  public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory factory) {
    return () ->
        new ThreadPoolExecutor(
            threads, threads, 0, TimeUnit.SECONDS, new WakefulQueue(awakeNanos), factory);
  }

  private static final class WakefulQueue extends LinkedBlockingQueue<Runnable> {
    private final long awakeNanos;

    WakefulQueue(long awakeNanos) {
      this.awakeNanos = awakeNanos;
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck")
    public Runnable take() throws InterruptedException {
      long since = System.nanoTime();
      do {
        Runnable mailbox = poll();
        if (mailbox != null) {
          return mailbox;
        }
        // Unlike a bare spin, this leaves the core to the compiler or the collector.
        Thread.yield();
      } while (System.nanoTime() - since < awakeNanos);
      return super.take();
    }
  }
}
