package org.hopsim.runs.stored;

import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunTracer;
import org.hopsim.node.ledger.Outcome;
import org.jspecify.annotations.Nullable;

/** Passes everything on to another observer, except what a subclass takes over. */
class ForwardingObserver implements RunObserver {
  private final RunObserver next;

  ForwardingObserver(RunObserver next) {
    this.next = next;
  }

  @Override
  public void reached(long time) {
    next.reached(time);
  }

  @Override
  public void sampled(long time, Outcome soFar) {
    next.sampled(time, soFar);
  }

  @Override
  public @Nullable RunTracer tracer() {
    return next.tracer();
  }

  @Override
  public Wish wish() {
    return next.wish();
  }

  @Override
  public void checkpointed(Checkpoint checkpoint) {
    next.checkpointed(checkpoint);
  }

  @Override
  public boolean recovers() {
    return next.recovers();
  }

  @Override
  public void recovering(String lostMember, long time) {
    next.recovering(lostMember, time);
  }
}
