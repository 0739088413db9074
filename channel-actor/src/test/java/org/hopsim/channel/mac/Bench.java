package org.hopsim.channel.mac;

import static org.hopsim.api.Time.micros;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.hopsim.api.Datagram;
import org.hopsim.api.Packet;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Time;
import org.hopsim.channel.link.Coverage;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.FrameType;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.channel.radio.Transmission;

/**
 * One station, 0, with a scripted medium around it. Times in the script are as the station feels
 * them.
 */
final class Bench implements Surroundings {
  static final double WATTS = 1e-9;

  private record Edge(long time, int rank, Runnable action) {}

  final List<Transmission> sent = new ArrayList<>();
  final List<Indication> indications = new ArrayList<>();
  final Station station;

  /** Called with each frame that the station sends, so that a test can answer it. */
  Consumer<Transmission> peer = frame -> {};

  // What the packets queued from now on ask for.
  boolean reportsRetries;
  boolean clearsQueue;

  private final Trajectory trajectory;
  private final Coverage coverage;
  private final PriorityQueue<Edge> edges =
      new PriorityQueue<>(Comparator.comparingLong(Edge::time).thenComparingInt(Edge::rank));
  private int serial;

  Bench(String radio) {
    this(radio, 1, Trajectory.fixed(0, 0));
  }

  Bench(String radio, long seed, Trajectory trajectory) {
    this.trajectory = trajectory;
    RadioSettings settings = RadioSettings.with(radio);
    this.station = new Station(0, seed, DcfTiming.of(settings), trajectory, LinkPlan.NONE);
    this.coverage = new Coverage(seed, settings, List.of(trajectory), LinkPlan.NONE);
  }

  static Datagram datagram(int sequence) {
    return new Datagram(0, sequence, 0, 1, 36, 0, 0);
  }

  /** The backoffs that station 0 draws from the given windows, in slots. */
  static int[] backoffs(long seed, int... windows) {
    RandomStream random = RandomStream.of(seed, 0, "backoff");
    return Arrays.stream(windows).map(window -> random.nextInt(window + 1)).toArray();
  }

  static Transmission frame(
      FrameType type, int sender, int receiver, long start, long end, long reserves) {
    return new Transmission(
        sender,
        start,
        end,
        Carrier.DCF,
        1_000_000,
        type,
        receiver,
        (int) start,
        false,
        reserves,
        type == FrameType.DATA ? datagram(0) : null,
        0,
        0);
  }

  Bench queue(long time, int nextHop, Packet packet) {
    station.handDown(
        new Handoff(time, serial++, nextHop, packet, 0, true, reportsRetries, clearsQueue));
    return this;
  }

  Bench hear(Transmission frame) {
    return hear(frame, WATTS, true);
  }

  Bench hear(Transmission frame, double watts, boolean inRange) {
    edges.add(
        new Edge(
            frame.start(),
            1,
            () -> station.signalStarts(frame.start(), frame.end(), frame.sender(), watts)));
    edges.add(
        new Edge(
            frame.end(), -1, () -> station.signalEnds(frame.end(), frame, watts, inRange, this)));
    return this;
  }

  /** Answers a frame as 802.11b does at 1 Mb/s. */
  void answer(Transmission frame, FrameType type) {
    hear(frame(type, frame.receiver(), 0, frame.end() + micros(14), frame.end() + micros(314), 0));
  }

  Bench run() {
    while (!edges.isEmpty() || station.nextWake() != Time.NEVER) {
      Edge edge = edges.peek();
      if (edge != null
          && (edge.time() < station.nextWake()
              || (edge.time() == station.nextWake() && edge.rank() < 0))) {
        edges.poll().action().run();
      } else {
        station.wake(station.nextWake(), this);
      }
    }
    return this;
  }

  List<Indication.Kind> kinds() {
    return indications.stream().map(Indication::kind).toList();
  }

  List<Transmission> sent(FrameType type) {
    return sent.stream().filter(frame -> frame.type() == type).toList();
  }

  @Override
  public Coverage coverage() {
    return coverage;
  }

  @Override
  public void transmit(Transmission transmission) {
    sent.add(transmission);
    peer.accept(transmission);
  }

  @Override
  public void indicate(int id, Indication indication) {
    indications.add(indication);
  }

  @Override
  public Trajectory trajectory(int id) {
    return trajectory;
  }
}
