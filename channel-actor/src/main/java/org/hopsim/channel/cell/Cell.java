package org.hopsim.channel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.Handoff;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.mac.Station;
import org.hopsim.channel.radio.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * One rectangle of the network: its stations, and when their routers are due. Time advances in
 * stretches, between which stations change cells, and within a stretch in windows. In a window the
 * channel runs first and the routers after it, since what they do takes effect only in a later one.
 */
public final class Cell {
  /** Receives a router's share of a window. */
  public interface TurnTaker {
    void take(int node, List<Indication> indications, long until);
  }

  private final ChannelSetup setup;
  private final Partition partition;
  private final int index;
  private final List<Station> stations = new ArrayList<>();
  private final Agenda<Agenda.Entry> routerTimers = new Agenda<>();
  private final Agenda.Entry[] timerOf;
  private List<Transmission> onAir = new ArrayList<>();
  private Medium medium;
  private BorderAgreement agreement;
  private boolean stationsChanged = true;
  private long now;
  private long stretchEnd;
  private @Nullable ChannelListener listener;

  /** A cell with no stations yet, at the given time. */
  public Cell(ChannelSetup setup, Partition partition, int index, long now) {
    this.setup = setup;
    this.partition = partition;
    this.index = index;
    this.now = now;
    this.timerOf = new Agenda.Entry[setup.nodes()];
    Arrays.setAll(timerOf, Agenda.Entry::new);
    this.medium = new Medium(setup, false, now, List.of(), List.of());
    this.agreement = new BorderAgreement(setup, index, medium, List.of(), node -> index);
  }

  /** Only for a run's only cell, in which nothing is ever redone. */
  public void setListener(ChannelListener listener) {
    if (hasBorders()) {
      throw new IllegalStateException("a run with several cells cannot be traced");
    }
    this.listener = listener;
  }

  public int index() {
    return index;
  }

  /** How many nodes the run has, in all its cells. */
  public int networkSize() {
    return setup.nodes();
  }

  /** How many cells the run has. */
  public int cells() {
    return partition.cells();
  }

  public long now() {
    return now;
  }

  public List<Station> stations() {
    return List.copyOf(stations);
  }

  /** Between stretches: the frames that have not yet reached all their receivers. */
  public List<Transmission> onAir() {
    return List.copyOf(onAir);
  }

  /** Between stretches: the cell that a node should be in. */
  public int cellOf(int node) {
    return partition.cellOf(node, now);
  }

  /** Between stretches: takes in stations, with the frames on the air where they come from. */
  public void adopt(List<Station> newcomers, List<Transmission> theirAir) {
    if (newcomers.isEmpty()) {
      return;
    }
    stations.addAll(newcomers);
    stationsChanged = true;
    for (Transmission frame : theirAir) {
      onAir.removeIf(known -> known.isSameAs(frame) && known.packet() == null);
      if (onAir.stream().noneMatch(frame::isSameAs)) {
        onAir.add(frame);
      }
    }
  }

  /** Between stretches: gives up the stations that have moved out. */
  public List<Station> releaseStrays() {
    List<Station> strays =
        stations.stream().filter(station -> cellOf(station.id()) != index).toList();
    stations.removeAll(strays);
    strays.forEach(station -> routerDueAt(station.id(), Time.NEVER));
    stationsChanged |= !strays.isEmpty();
    return strays;
  }

  public void beginStretch(long until) {
    stretchEnd = until;
    if (stationsChanged) {
      medium = new Medium(setup, hasBorders(), now, stations, onAir);
      medium.setListener(listener);
      stationsChanged = false;
    }
    if (hasBorders()) {
      long from = now;
      agreement =
          new BorderAgreement(
              setup,
              index,
              medium,
              partition.territories(from, until),
              node -> partition.cellOf(node, from));
    }
  }

  public boolean hasBorders() {
    return partition.cells() > 1;
  }

  /** Runs the channel through the next window, or returns false if the stretch is over. */
  public boolean runWindow() {
    if (now >= stretchEnd) {
      return false;
    }
    // Alone, a cell can run until a router acts; with others, all must stop at a time known
    // beforehand.
    long firstAction = hasBorders() ? now : routerTimers.firstTime();
    now = medium.runWindow(now, Math.min(stretchEnd, Time.plus(firstAction, setup.hostLatency())));
    agreement.beginWindow();
    return true;
  }

  /** What to tell each cell, this one included, in the next round of the window. */
  public List<BorderNews> borderNews() {
    long next =
        medium.withNews().isEmpty()
            ? Math.min(medium.nextEventTime(), routerTimers.firstTime())
            : now;
    return agreement.news(next);
  }

  /** Takes one round's news from all cells, and returns whether the window is now final. */
  public boolean settle(List<BorderNews> round) {
    boolean settled = true;
    long nextEvent = stretchEnd;
    for (BorderNews news : round) {
      settled &= news.settled();
      nextEvent = Math.min(nextEvent, news.nextEvent());
    }
    if (settled) {
      now = Math.max(now, nextEvent);
    } else {
      agreement.revise(round);
    }
    return settled;
  }

  /** Gives a turn to each router with work in the window, and returns how many they are. */
  public int giveTurns(TurnTaker routers) {
    long until = medium.windowEnd();
    int turns = 0;
    for (Seat seat : medium.withNews()) {
      List<Indication> indications = seat.indications;
      if (indications != null) {
        int node = seat.station.id();
        if (timerOf[node].time < until) {
          routerDueAt(node, Time.NEVER);
        }
        seat.indications = null;
        routers.take(node, indications, until);
        turns++;
      }
    }
    medium.withNews().clear();
    for (; routerTimers.firstTime() < until; turns++) {
      int node = (int) routerTimers.first().rank;
      routerDueAt(node, Time.NEVER);
      routers.take(node, List.of(), until);
    }
    return turns;
  }

  public void handDown(int node, List<Handoff> handoffs) {
    for (int i = 0; i < handoffs.size(); i++) {
      medium.handDown(node, handoffs.get(i));
    }
  }

  public void routerDueAt(int node, long time) {
    routerTimers.set(timerOf[node], time);
  }

  public ChannelReport endStretch() {
    onAir =
        medium.waves().stream()
            .map(wave -> wave.frame)
            .filter(frame -> setup.isOnAir(frame, now))
            .collect(Collectors.toCollection(ArrayList::new));
    return ChannelReport.of(stations, onAir);
  }
}
