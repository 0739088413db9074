package org.hopsim.protocols.common;

import org.hopsim.api.RandomStream;
import org.hopsim.api.Time;

/** The time of the next message of one type, periodic or triggered, with RFC 5148 jitter. */
public final class MessageSchedule {
  private final MessageTiming timing;
  private long due = Time.NEVER;
  private long notBefore;
  private boolean triggerPending;

  public MessageSchedule(MessageTiming timing) {
    this.timing = timing;
  }

  /** {@link Time#NEVER} while stopped. */
  public long due() {
    return due;
  }

  /** Plans the first message for a random moment within the given span. */
  public void start(long now, long span, RandomStream random) {
    due = Math.max(notBefore, now + random.nextTime(0, span));
    // A message that is as near as a triggered one needs no second jitter.
    triggerPending = span <= timing.triggeredJitter();
  }

  public void stop() {
    due = Time.NEVER;
  }

  /** Whether {@link #trigger} would do anything; if not, changes need not be looked for. */
  public boolean acceptsTrigger() {
    return timing.triggered() && !triggerPending && due != Time.NEVER;
  }

  /** Section 5.2: a change is reported after a jitter, and later ones join that message. */
  public void trigger(long now, RandomStream random) {
    if (acceptsTrigger()) {
      triggerPending = true;
      long jittered = now + random.nextTime(0, timing.triggeredJitter());
      due = Math.min(due, Math.max(notBefore, jittered));
    }
  }

  /** Sections 5.1 and 5.2: jitter shortens both intervals, which run from this message. */
  public void sent(long now, RandomStream random) {
    skipped(now, random);
    notBefore = due - timing.interval() + timing.minInterval();
  }

  /** The time came, but there was nothing to say. */
  public void skipped(long now, RandomStream random) {
    due = now + timing.interval() - random.nextTime(0, timing.periodicJitter());
    triggerPending = false;
  }
}
