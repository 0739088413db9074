package org.hopsim.runs.study.execution;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Optional;

/** Deals out jobs. A worker with nothing to do waits, since a lost member's job may come back. */
final class JobQueue {
  private final Deque<Job> waiting;
  private int inHand;
  private boolean abandoned;

  JobQueue(Collection<Job> jobs) {
    this.waiting = new ArrayDeque<>(jobs);
  }

  /** Empty when there will be no more. */
  synchronized Optional<Job> take() throws InterruptedException {
    while (!abandoned && waiting.isEmpty() && inHand > 0) {
      wait();
    }
    if (abandoned || waiting.isEmpty()) {
      return Optional.empty();
    }
    inHand++;
    return Optional.of(waiting.remove());
  }

  synchronized void finished() {
    inHand--;
    notifyAll();
  }

  synchronized void giveBack(Job job) {
    waiting.addFirst(job);
    finished();
  }

  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }
}
