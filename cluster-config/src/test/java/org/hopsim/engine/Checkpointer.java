package org.hopsim.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hopsim.node.ledger.Outcome;

/** Takes a checkpoint at every so-manieth pause, and keeps all that a run tells. */
class Checkpointer implements RunObserver {
  final List<Checkpoint> checkpoints = new ArrayList<>();
  final SortedMap<Long, Long> digests = new TreeMap<>();
  private final int every;
  private int pauses;

  Checkpointer(int every) {
    this.every = every;
  }

  @Override
  public void sampled(long time, Outcome soFar) {
    digests.put(time, soFar.digest());
  }

  @Override
  public Wish wish() {
    return ++pauses % every == 0 ? Wish.CHECKPOINT : Wish.GO_ON;
  }

  @Override
  public void checkpointed(Checkpoint checkpoint) {
    checkpoints.add(checkpoint);
  }
}
