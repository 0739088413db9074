package org.hopsim.channel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.hopsim.api.Time;
import org.hopsim.channel.link.Coverage;
import org.hopsim.channel.mac.Handoff;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.mac.Station;
import org.hopsim.channel.mac.Surroundings;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Reach;
import org.hopsim.channel.radio.ReachFinder;
import org.hopsim.channel.radio.Transmission;
import org.jspecify.annotations.Nullable;

/** The event loop over one set of stations and the transmissions that reach them. */
final class Medium implements Surroundings {
  private final ChannelSetup setup;

  /** Null in a cell without borders, where nothing is ever undone. */
  private final @Nullable UndoCopies undoCopies;

  private final Seat[] seats;

  /** Those of the seats, since most signals need nothing else of a seat. */
  private final Station[] stations;

  private final ReachFinder finder;
  private final Coverage coverage;
  private final IntPredicate hosted = this::hosts;
  private final Agenda<Agenda.Entry> agenda = new Agenda<>();
  private final List<Wave> waves = new ArrayList<>();
  private final List<Seat> withNews = new ArrayList<>();
  private long windowStart;
  private long windowEnd;

  /** For each station, the last pass of {@link #redo} that it took part in. */
  private final int[] passOf;

  private int pass;

  /** While redoing: the frames that the stations had sent before, and have not yet sent again. */
  private final List<Wave> undone = new ArrayList<>();

  private boolean redoing;

  private @Nullable ChannelListener listener;

  /** Takes over stations that have been run up to {@code now}, with the frames then on the air. */
  Medium(
      ChannelSetup setup,
      boolean undoable,
      long now,
      List<Station> stations,
      List<Transmission> onAir) {
    this.setup = setup;
    this.undoCopies = undoable ? new UndoCopies() : null;
    this.seats = new Seat[setup.nodes()];
    this.stations = new Station[setup.nodes()];
    this.passOf = new int[undoable ? setup.nodes() : 0];
    this.finder =
        new ReachFinder(
            setup.seed(),
            setup.radio().propagation(),
            setup.trajectories(),
            stations.stream().mapToInt(Station::id).filter(setup.links()::hasRadio).toArray());
    this.coverage = setup.coverage();
    this.windowEnd = now;

    for (Station station : stations) {
      seats[station.id()] = new Seat(station);
      this.stations[station.id()] = station;
      agenda.set(seats[station.id()], station.nextWake());
    }
    onAir.forEach(this::admit);
  }

  void setListener(@Nullable ChannelListener listener) {
    this.listener = listener;
  }

  @Override
  public void transmit(Transmission frame) {
    if (!relaunch(frame)) {
      launch(frame, frame.start());
    }
    if (listener != null) {
      listener.sent(frame);
    }
  }

  @Override
  public void arrived(long now, int station, Transmission frame, boolean decoded) {
    if (listener != null) {
      listener.arrived(now, station, frame, decoded);
    }
  }

  @Override
  public void indicate(int station, Indication indication) {
    Seat seat = seats[station];
    if (seat.indications == null) {
      seat.indications = new ArrayList<>(2);
      withNews.add(seat);
    }
    seat.indications.add(indication);
    // The router's answer cannot reach the station sooner, so the window may last until then.
    windowEnd = Math.min(windowEnd, indication.time() + setup.hostLatency());
  }

  @Override
  public Trajectory trajectory(int station) {
    return setup.trajectories().get(station);
  }

  @Override
  public Coverage coverage() {
    return coverage;
  }

  void handDown(int station, Handoff handoff) {
    seats[station].station.handDown(handoff);
    advanceTimer(seats[station]);
  }

  /** Runs until the limit, or until a router's answer could matter; returns the window's end. */
  long runWindow(long start, long limit) {
    waves.removeIf(wave -> wave.onAirUntil < start);
    if (listener != null) {
      listener.windowBegins();
    }
    if (undoCopies != null) {
      undoCopies.beginWindow();
    }
    windowStart = start;
    windowEnd = limit;
    run();
    return windowEnd;
  }

  long windowStart() {
    return windowStart;
  }

  long windowEnd() {
    return windowEnd;
  }

  /** No event comes before this. */
  long nextEventTime() {
    return agenda.firstTime();
  }

  /** All that were on the air at some time in the window. */
  List<Wave> waves() {
    return waves;
  }

  /**
   * Seats that have had indications in this window; some may repeat, or have lost them in a redo.
   */
  List<Seat> withNews() {
    return withNews;
  }

  boolean hosts(int station) {
    return seats[station] != null;
  }

  /** Adds a frame whose edges up to the window's end are taken as delivered, or left to a redo. */
  Wave admit(Transmission frame) {
    return launch(frame, windowEnd);
  }

  void withdraw(Wave wave) {
    waves.remove(wave);
    wave.withdrawn = true;
    stop(wave);
  }

  private void stop(Wave wave) {
    agenda.set(wave.start, Time.NEVER);
    agenda.set(wave.end, Time.NEVER);
  }

  /**
   * Runs the window again for the stations that these waves reach, and so on until none changes.
   */
  void redoAround(List<Wave> changedElsewhere) {
    if (pass > Integer.MAX_VALUE / 2) {
      Arrays.fill(passOf, 0);
      pass = 0;
    }
    // So that no station counts as having been in the pass before the first.
    pass++;
    List<Wave> changed = changedElsewhere;
    while (undoReachedBy(changed)) {
      changed = redo();
    }
  }

  /** Begins a pass with the stations that feel the waves in this window, if there are any. */
  private boolean undoReachedBy(List<Wave> changed) {
    // The stations of the last pass have already felt each other's new frames.
    int last = pass++;
    boolean any = false;
    for (Wave wave : changed) {
      for (int i = 0; wave.start.timeAt(i) < windowEnd; i++) {
        int station = wave.reach.station(i);
        if (passOf[station] < last) {
          passOf[station] = pass;
          Seat seat = seats[station];
          seat.undo(windowStart);
          agenda.set(seat, seat.station.nextWake());
          any = true;
        }
      }
    }
    return any;
  }

  /**
   * Runs the pass's stations alone, with all other stations' frames as they stand. Returns the
   * waves that were withdrawn or are new.
   */
  private List<Wave> redo() {
    for (Wave wave : waves) {
      if (wave.frame.start() >= windowStart && passOf[wave.frame.sender()] == pass) {
        undone.add(wave);
        stop(wave);
      } else if (touchesPass(wave)) {
        schedule(wave, windowStart);
      }
    }
    int known = waves.size();
    redoing = true;
    run();
    redoing = false;
    List<Wave> changed = new ArrayList<>(waves.subList(known, waves.size()));
    changed.addAll(undone);
    undone.forEach(this::withdraw);
    undone.clear();
    return changed;
  }

  private boolean touchesPass(Wave wave) {
    for (int i = 0; i < wave.reach.size(); i++) {
      if (passOf[wave.reach.station(i)] == pass) {
        return true;
      }
    }
    return false;
  }

  private Wave launch(Transmission frame, long from) {
    Wave wave = new Wave(frame, coverage.reachOf(frame, finder, hosted), setup.onAirUntil(frame));
    waves.add(wave);
    schedule(wave, from);
    return wave;
  }

  /** Returns false unless the frame was sent before the redo too. */
  private boolean relaunch(Transmission frame) {
    for (int i = 0; i < undone.size(); i++) {
      if (undone.get(i).frame.isSameAs(frame)) {
        schedule(undone.remove(i), frame.start());
        return true;
      }
    }
    return false;
  }

  private void schedule(Wave wave, long from) {
    schedule(wave.start, from);
    schedule(wave.end, from);
  }

  private void schedule(Wave.Edge edge, long from) {
    edge.next = edge.timeAt(edge.wave.reach.size() - 1) < from ? edge.wave.reach.size() : 0;
    while (edge.timeAt(edge.next) < from) {
      edge.next++;
    }
    agenda.set(edge, edge.timeAt(edge.next));
  }

  private void run() {
    while (agenda.firstTime() < windowEnd) {
      if (agenda.first() instanceof Seat seat) {
        fire(seat);
      } else {
        sweep((Wave.Edge) agenda.first());
      }
    }
  }

  private void fire(Seat seat) {
    // A timer that moved to a later time was left where it stood, so it may not be due.
    if (seat.station.nextWake() <= seat.time) {
      save(seat.station.id(), true);
      seat.station.wake(seat.time, this);
    }
    agenda.set(seat, seat.station.nextWake());
  }

  /** Carries an edge from station to station for as long as nothing else comes first. */
  private void sweep(Wave.Edge edge) {
    long time = edge.time;

    agenda.set(edge, Time.NEVER);
    do {
      deliver(edge, time);
      time = edge.timeAt(++edge.next);
      while (redoing && time < windowEnd && passOf[edge.wave.reach.station(edge.next)] != pass) {
        time = edge.timeAt(++edge.next);
      }
    } while (time < windowEnd && agenda.isPrecededBy(time, edge.rank));
    agenda.set(edge, time);
  }

  private void deliver(Wave.Edge edge, long time) {
    Reach reach = edge.wave.reach;
    Transmission frame = edge.wave.frame;
    int index = edge.next;
    int station = reach.station(index);
    if (redoing && passOf[station] != pass) {
      return;
    }
    if (edge.rising) {
      save(station, false);
      stations[station].signalStarts(
          time, frame.end() + reach.delay(index), frame.sender(), reach.watts(index));
    } else {
      boolean inRange = reach.isInRange(index);
      save(station, inRange);
      if (stations[station].signalEnds(time, frame, reach.watts(index), inRange, this)) {
        advanceTimer(seats[station]);
      }
    }
  }

  private void save(int station, boolean whole) {
    if (undoCopies != null) {
      seats[station].save(windowStart, whole, undoCopies);
    }
  }

  private void advanceTimer(Seat seat) {
    long wake = seat.station.nextWake();
    if (wake < seat.time) {
      agenda.set(seat, wake);
    }
  }
}
