package org.hopsim.engine.store.record;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A finished run's figures.
 *
 * @param delays null if nothing was delivered
 */
public record Result(
    String digest,
    String buffering,
    Fates datagrams,
    List<FlowResult> flows,
    @Nullable Percentiles delays,
    Frames frames,
    long controlPackets,
    long controlBytes,
    SortedMap<String, Long> counters,
    Computation computation) {

  /** One flow, with its ends by name. */
  public record FlowResult(
      String source,
      String destination,
      long start,
      long stop,
      @Nullable String trafficClass,
      Fates datagrams) {}

  /** Of the delay of delivered datagrams. */
  public record Percentiles(long p50, long p90, long p95, long p99, long max) {}

  /** The MAC's totals. */
  public record Frames(
      long unicast,
      long broadcast,
      long rts,
      long cts,
      long ack,
      long retries,
      long collisions,
      long received) {}

  /** How the last part of the run was computed. */
  public record Computation(
      double wallSeconds,
      int members,
      int cells,
      int threads,
      long windows,
      long borderRounds,
      List<Integer> routersPerMember,
      @Nullable Long resumedFrom) {}
}
