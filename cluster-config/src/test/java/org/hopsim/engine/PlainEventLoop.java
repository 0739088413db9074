package org.hopsim.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hopsim.api.Time;
import org.hopsim.channel.cell.ChannelReport;
import org.hopsim.channel.link.Coverage;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mac.DcfTiming;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.mac.Station;
import org.hopsim.channel.mac.Surroundings;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.Reach;
import org.hopsim.channel.radio.ReachFinder;
import org.hopsim.channel.radio.ShadowDraws;
import org.hopsim.channel.radio.Shadowing;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.node.Router;
import org.hopsim.node.RouterWorld;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Ledger;
import org.hopsim.node.ledger.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The oracle for the engine: the same stations and routers under one priority queue, with an event
 * per receiver, a scan of all nodes per frame, and no windows, cells or actors.
 */
final class PlainEventLoop implements Surroundings {
  private enum Kind {
    SIGNAL_END,
    WIRE_END,
    STATION_TIMER,
    SIGNAL_START,
    ROUTER_TIMER
  }

  private record Event(long time, Kind kind, int node, long counter, Runnable action) {}

  private final Scenario scenario;
  private final Coverage coverage;
  private final ReachFinder finder;
  private final @Nullable ShadowDraws shadows;
  private final List<Station> stations = new ArrayList<>();
  private final List<Router> routers = new ArrayList<>();
  private final List<Transmission> frames = new ArrayList<>();
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(
          Comparator.comparingLong(Event::time)
              .thenComparing(Event::kind)
              .thenComparingInt(Event::node)
              .thenComparingLong(Event::counter));
  private final long[] stationTimers;
  private final long[] routerTimers;
  private long counter;

  static Outcome run(Scenario scenario) {
    return new PlainEventLoop(scenario).toEnd();
  }

  private PlainEventLoop(Scenario scenario) {
    this.scenario = scenario;
    coverage = scenario.channel().coverage();
    finder =
        new ReachFinder(
            scenario.seed(),
            scenario.radio().propagation(),
            scenario.trajectories(),
            IntStream.range(0, scenario.nodes()).filter(scenario.links()::hasRadio).toArray());
    Shadowing shadowing = scenario.radio().propagation().shadowing();
    shadows = shadowing == null ? null : new ShadowDraws(scenario.seed(), shadowing);
    stationTimers = LongStream.generate(() -> Time.NEVER).limit(scenario.nodes()).toArray();
    routerTimers = stationTimers.clone();
    RouterWorld world = new RouterWorld(scenario);
    for (int node = 0; node < scenario.nodes(); node++) {
      stations.add(
          new Station(
              node,
              scenario.seed(),
              DcfTiming.of(scenario.radio()),
              trajectory(node),
              scenario.links()));
      routers.add(new Router(world, Router.initialState(world, node)));
      followUp(node);
    }
  }

  private Outcome toEnd() {
    Ledger ledger = new Ledger(scenario.flows().size(), scenario.warmUp());
    runUntil(scenario.warmUp(), ledger);
    runUntil(scenario.duration(), ledger);
    return ledger.outcome();
  }

  private void runUntil(long time, Ledger ledger) {
    while (!events.isEmpty() && events.peek().time() < time) {
      events.poll().action().run();
    }
    frames.removeIf(frame -> !scenario.channel().isOnAir(frame, time));
    ledger.record(
        time,
        List.of(ChannelReport.of(stations, frames)),
        routers.stream().map(Router::report).toList());
  }

  @Override
  public void transmit(Transmission frame) {
    frames.add(frame);
    if (scenario.links() == LinkPlan.NONE
        && frame.carrier() == Carrier.DCF
        && !scenario.radio().errors().loseFrames()) {
      scan(frame);
      return;
    }
    // Who gets a frame over listed links has tests of its own; here only the order of events
    // counts.
    Reach reach = coverage.reachOf(frame, finder, station -> true);
    for (int i = 0; i < reach.size(); i++) {
      carry(
          frame,
          stations.get(reach.station(i)),
          reach.delay(i),
          reach.watts(i),
          reach.isInRange(i));
    }
  }

  private void scan(Transmission frame) {
    Propagation propagation = scenario.radio().propagation();
    Trajectory sender = trajectory(frame.sender());
    for (Station station : stations) {
      double dx = trajectory(station.id()).xAt(frame.start()) - sender.xAt(frame.start());
      double dy = trajectory(station.id()).yAt(frame.start()) - sender.yAt(frame.start());
      double squared = dx * dx + dy * dy;
      double gain = shadows == null ? 1 : shadows.gain(frame.sender(), station.id(), frame.start());
      double watts = propagation.wattsAt(Math.sqrt(squared)) * gain;
      if (station.id() == frame.sender()
          || !carries(propagation.carrierSenseRange(), squared, watts)) {
        continue;
      }
      boolean inRange = carries(propagation.range(), squared, watts);
      carry(frame, station, Propagation.delay(Math.sqrt(squared)), watts, inRange);
    }
  }

  private void carry(
      Transmission frame, Station station, long delay, double watts, boolean inRange) {
    long start = frame.start() + Propagation.DETECTION_DELAY + delay;
    long end = frame.end() + delay;
    if (frame.carrier() == Carrier.DCF) {
      schedule(
          start,
          Kind.SIGNAL_START,
          frame.sender(),
          station.id(),
          () -> station.signalStarts(start, end, frame.sender(), watts));
    }
    schedule(
        end,
        frame.carrier() == Carrier.WIRE ? Kind.WIRE_END : Kind.SIGNAL_END,
        frame.sender(),
        station.id(),
        () -> station.signalEnds(end, frame, watts, inRange, this));
  }

  @Override
  public Coverage coverage() {
    return coverage;
  }

  private boolean carries(double range, double squaredDistance, double watts) {
    return shadows == null
        ? squaredDistance <= range * range
        : watts >= scenario.radio().propagation().wattsAt(range);
  }

  @Override
  public void indicate(int station, Indication indication) {
    routers.get(station).indicate(indication);
  }

  @Override
  public Trajectory trajectory(int station) {
    return scenario.trajectories().get(station);
  }

  private void schedule(long time, Kind kind, int origin, int affected, Runnable action) {
    events.add(
        new Event(
            time,
            kind,
            origin,
            counter++,
            () -> {
              action.run();
              followUp(affected);
            }));
  }

  private void followUp(int node) {
    Station station = stations.get(node);
    Router router = routers.get(node);
    router.takeHandoffs().forEach(station::handDown);
    keepTimer(
        stationTimers,
        Kind.STATION_TIMER,
        node,
        station.nextWake(),
        time -> station.wake(time, this));
    keepTimer(routerTimers, Kind.ROUTER_TIMER, node, router.nextEvent(), router::wake);
  }

  private void keepTimer(long[] timers, Kind kind, int node, long time, LongConsumer action) {
    if (timers[node] == time) {
      return;
    }
    timers[node] = time;
    if (time != Time.NEVER) {
      schedule(
          time,
          kind,
          node,
          node,
          () -> {
            if (timers[node] == time) {
              timers[node] = Time.NEVER;
              action.accept(time);
            }
          });
    }
  }
}
