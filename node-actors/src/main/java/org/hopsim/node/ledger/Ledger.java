package org.hopsim.node.ledger;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Hash;
import org.hopsim.channel.cell.ChannelReport;
import org.hopsim.channel.mac.MacTotals;
import org.jspecify.annotations.Nullable;

/**
 * Gives every datagram exactly one fate. A lost ACK leaves two copies about, so a datagram stays
 * open while any copy is held anywhere. Delivery of any copy wins; failing that, the drop of the
 * copy that came furthest gives the reason. The warm-up counts in the digest only.
 */
public final class Ledger {
  private static final int DELAY_DIGITS = 3;

  private static final Comparator<DatagramEvent> FURTHEST_THEN_LATEST =
      Comparator.<DatagramEvent>comparingInt(drop -> drop.datagram().hops())
          .thenComparingLong(DatagramEvent::time)
          .thenComparingInt(DatagramEvent::router);

  private static final class Open {
    final Datagram datagram;
    int duplicates;
    int storedCopies;
    @Nullable DatagramEvent delivery;
    @Nullable DatagramEvent drop;

    Open(Datagram datagram) {
      this.datagram = datagram;
    }
  }

  private final Long2ObjectOpenHashMap<Open> open = new Long2ObjectOpenHashMap<>();

  /** What each router's protocol holds, in its own order. */
  private final Int2ObjectOpenHashMap<LongArrayList> stored = new Int2ObjectOpenHashMap<>();

  /** By flow. */
  private final long[] pending;

  private final FlowAccount total = new FlowAccount();
  private final FlowAccount[] flows;
  private final Histogram delays = new Histogram(DELAY_DIGITS);
  private final TreeMap<String, Long> counters = new TreeMap<>();
  private final long warmUp;
  private MacTotals mac = MacTotals.ZERO;
  private MacTotals macInWarmUp = MacTotals.ZERO;
  private long longestDelay;
  private long controlPackets;
  private long controlBytes;
  private long datagramDigest;
  private long channelDigest;
  private long pendingDigest;

  /** Null after a delivery. */
  private transient @Nullable Delays percentiles;

  /** What was held outside the protocols at the last reports. */
  private LongArrayList passing = new LongArrayList();

  public Ledger(int flowCount, long warmUp) {
    this.warmUp = warmUp;
    pending = new long[flowCount];
    flows = new FlowAccount[flowCount];
    Arrays.setAll(flows, unused -> new FlowAccount());
  }

  /**
   * Takes the reports of all stations and all routers, made at one and the same time. The end of
   * the warm-up must be one of these times.
   *
   * @throws IllegalStateException if a protocol has lost a datagram or made one up
   */
  public void record(long time, List<ChannelReport> channels, List<Tally> routers) {
    record(time, channels, routers, null);
  }

  /** Also tells the fate of each datagram of which no copy is left, in no particular order. */
  public void record(
      long time,
      List<ChannelReport> channels,
      List<Tally> routers,
      @Nullable Consumer<DatagramFate> settled) {
    LongSet held = new LongOpenHashSet();
    mac = MacTotals.ZERO;
    channelDigest = 0;
    for (ChannelReport channel : channels) {
      mac = mac.plus(channel.mac());
      channelDigest += channel.digest();
      held.addAll(channel.datagrams());
    }
    if (time <= warmUp) {
      macInWarmUp = mac;
    }
    for (Tally tally : routers) {
      held.addAll(tally.held);
      if (time > warmUp) {
        addCounts(tally);
      }
      tally.events.stream()
          .filter(event -> event.kind() == DatagramEvent.Kind.SENT)
          .forEach(this::apply);
    }
    for (Tally tally : routers) {
      tally.events.stream()
          .filter(event -> event.kind() != DatagramEvent.Kind.SENT)
          .forEach(this::apply);
    }
    // Only what these reports touch can have ended, however many datagrams are stored.
    LongArrayList touched = passing;
    passing = new LongArrayList(held);
    for (Tally tally : routers) {
      tally.events.forEach(event -> touched.add(event.datagram().id()));
      if (tally.stored != null) {
        restock(tally.stored, touched);
      }
    }
    touched.forEach(id -> settle(id, held, settled));
  }

  private void restock(StoredChange change, LongArrayList released) {
    LongArrayList ids = stored.computeIfAbsent(change.router(), unused -> new LongArrayList());
    for (LongList gone :
        List.of(
            ids.subList(0, change.left()),
            ids.subList(change.left() + change.kept(), ids.size()))) {
      gone.forEach(id -> countStored(id, -1));
      released.addAll(gone);
    }
    ids.size(change.left() + change.kept());
    ids.removeElements(0, change.left());
    ids.addAll(change.added());
    change.added().forEach(id -> countStored(id, 1));
  }

  private void countStored(long id, int change) {
    Open entry = open.get(id);
    if (entry != null) {
      entry.storedCopies += change;
    }
  }

  private void settle(long id, LongSet held, @Nullable Consumer<DatagramFate> settled) {
    Open entry = open.get(id);
    if (entry == null || entry.storedCopies > 0 || held.contains(id)) {
      return;
    }
    close(entry);
    open.remove(id);
    if (settled != null) {
      DatagramEvent end = entry.delivery == null ? entry.drop : entry.delivery;
      settled.accept(new DatagramFate(entry.datagram, end, entry.duplicates));
    }
  }

  /** The fates of the other datagrams if the run were to end at the last reports, in no order. */
  public Stream<DatagramFate> unsettled() {
    return open.values().stream()
        .map(entry -> new DatagramFate(entry.datagram, entry.delivery, entry.duplicates));
  }

  /** The result if the run were to end at the last reports. */
  public Outcome outcome() {
    return new Outcome(
        channelDigest + datagramDigest + pendingDigest,
        total.figures(Arrays.stream(pending).sum()),
        IntStream.range(0, flows.length)
            .mapToObj(flow -> flows[flow].figures(pending[flow]))
            .toList(),
        percentiles(),
        mac.minus(macInWarmUp),
        controlPackets,
        controlBytes,
        Collections.unmodifiableSortedMap(new TreeMap<>(counters)));
  }

  private @Nullable Delays percentiles() {
    if (percentiles == null && delays.getTotalCount() > 0) {
      percentiles = new Delays(delayAt(50), delayAt(90), delayAt(95), delayAt(99), longestDelay);
    }
    return percentiles;
  }

  private long delayAt(double percentile) {
    return Math.min(longestDelay, delays.getValueAtPercentile(percentile));
  }

  private void addCounts(Tally tally) {
    controlPackets += tally.controlPackets;
    controlBytes += tally.controlBytes;
    for (int i = 0; i < tally.counterNames.size(); i++) {
      counters.merge(tally.counterNames.get(i), tally.counts.getLong(i), Long::sum);
    }
  }

  private void apply(DatagramEvent event) {
    Datagram datagram = event.datagram();
    datagramDigest += event.hash();
    switch (event.kind()) {
      case SENT -> {
        open.put(datagram.id(), new Open(datagram));
        book(datagram, account -> account.sent(datagram));
        countPending(datagram, 1);
      }
      case DELIVERED -> deliver(entryOf(datagram), event);
      case DROPPED -> {
        Open entry = entryOf(datagram);
        if (entry.drop == null || FURTHEST_THEN_LATEST.compare(event, entry.drop) > 0) {
          entry.drop = event;
        }
      }
    }
  }

  private void deliver(Open entry, DatagramEvent event) {
    Datagram copy = event.datagram();
    if (entry.delivery != null) {
      entry.duplicates++;
      book(copy, FlowAccount::duplicate);
      return;
    }
    entry.delivery = event;
    countPending(copy, -1);
    if (!isMeasured(copy)) {
      return;
    }
    long delay = event.time() - copy.createdAt();
    book(copy, account -> account.delivered(copy, delay));
    delays.recordValue(delay);
    percentiles = null;
    longestDelay = Math.max(longestDelay, delay);
  }

  private void close(Open entry) {
    if (entry.delivery != null) {
      return;
    }
    if (entry.drop == null) {
      throw new IllegalStateException(
          "the protocol neither sent on, dropped nor holds " + entry.datagram);
    }
    DropReason reason = requireNonNull(entry.drop.reason());
    book(entry.datagram, account -> account.dropped(reason));
    countPending(entry.datagram, -1);
  }

  private void countPending(Datagram datagram, int change) {
    pending[datagram.flow()] += isMeasured(datagram) ? change : 0;
    pendingDigest += change * Hash.of(datagram.id(), "pending");
  }

  private Open entryOf(Datagram datagram) {
    Open entry = open.get(datagram.id());
    if (entry == null) {
      throw new IllegalStateException(
          "the protocol used a datagram that it did not list as held: " + datagram);
    }
    return entry;
  }

  private void book(Datagram datagram, Consumer<FlowAccount> entry) {
    if (isMeasured(datagram)) {
      entry.accept(total);
      entry.accept(flows[datagram.flow()]);
    }
  }

  private boolean isMeasured(Datagram datagram) {
    return datagram.createdAt() >= warmUp;
  }
}
