package org.hopsim.engine;

import static org.hopsim.api.Time.micros;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.hopsim.api.Hash;
import org.hopsim.api.PathQuality;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.TableProtocol;
import org.hopsim.api.Time;
import org.hopsim.api.TrafficClass;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.node.RouterSettings;
import org.hopsim.node.Scenario;
import org.hopsim.node.traffic.Flow;
import org.hopsim.protocols.zone.ZoneAware;

/**
 * Small, harsh scenarios: movement, jumps, switching, overload, RTS/CTS and ties in time and place.
 */
final class RandomScenarios {
  private static final double WIDTH = 1400;
  private static final double HEIGHT = 600;
  private static final List<String> ZONES =
      List.of(
          "mode = off",
          "mode = buffer, threshold = adaptive, signal-weight = 0.5",
          "mode = buffer, class-by = retries",
          "mode = hello-discard",
          "mode = buffer, threshold = 150m");

  /** The seed chooses among these in turn. */
  private enum Network {
    IDEAL,
    DCF,
    DCF_AGAIN,
    DCF_WITH_LINKS,
    IDEAL_WITH_LINKS,
    DCF_ON_CONTACTS,
    IDEAL_ON_CONTACTS
  }

  /** So many seeds in a row give every kind of network. */
  static final int KINDS = Network.values().length;

  private final Network network;
  private final Random random;
  private final long seed;

  /** Every registered protocol, so that a new one joins the engine's tests by itself. */
  static List<String> protocols() {
    return ServiceLoader.load(ProtocolProvider.class).stream()
        .map(provider -> provider.get().name())
        .sorted()
        .toList();
  }

  static Scenario of(String protocol, long seed) {
    return new RandomScenarios(seed).scenario(protocol);
  }

  /** With a host latency of at least this, since every window costs exchanges between JVMs. */
  static Scenario of(String protocol, long seed, long leastLatency) {
    Scenario scenario = of(protocol, seed);
    return changed(
        scenario,
        scenario.duration(),
        scenario.warmUp(),
        Math.max(leastLatency, scenario.hostLatency()));
  }

  static Scenario endless(Scenario scenario) {
    return changed(scenario, seconds(1e6), scenario.warmUp(), scenario.hostLatency());
  }

  static Scenario withTimes(Scenario scenario, long duration, long warmUp) {
    return changed(scenario, duration, warmUp, scenario.hostLatency());
  }

  private static Scenario changed(Scenario scenario, long duration, long warmUp, long hostLatency) {
    return new Scenario(
        scenario.seed(),
        duration,
        warmUp,
        hostLatency,
        scenario.nodeNames(),
        scenario.trajectories(),
        scenario.radio(),
        scenario.links(),
        scenario.routing(),
        scenario.flows());
  }

  private RandomScenarios(long seed) {
    this.seed = seed;
    this.network = Network.values()[(int) (seed % KINDS)];
    this.random = new Random(Hash.of(0, seed));
  }

  private Scenario scenario(String protocol) {
    int nodes = 16 + random.nextInt(20);
    long duration = millis(5000 + random.nextInt(1500));
    long hostLatency = micros(pick(7, 100, 100, 1000, 1000, 5000));
    List<Trajectory> trajectories =
        IntStream.range(0, nodes).mapToObj(node -> trajectory(duration)).toList();
    RadioSettings radio = radio();
    LinkPlan links =
        switch (network) {
          case IDEAL, DCF, DCF_AGAIN -> LinkPlan.NONE;
          case DCF_WITH_LINKS, IDEAL_WITH_LINKS ->
              RandomLinks.listed(random, trajectories, duration);
          case DCF_ON_CONTACTS, IDEAL_ON_CONTACTS ->
              RandomLinks.contacts(random, nodes, duration, radio.dataBitsPerSecond());
        };
    return new Scenario(
        seed,
        duration,
        seed % 3 == 0 ? duration / 3 : 0,
        hostLatency,
        IntStream.range(0, nodes).mapToObj(node -> "n" + node).toList(),
        trajectories,
        radio,
        links,
        routing(protocol),
        IntStream.range(0, 8).mapToObj(flow -> flow(nodes, duration, flow < 3)).toList());
  }

  private RadioSettings radio() {
    return RadioSettings.with(
        """
        standard = %s, propagation = %s, carrier-sense-range = %s, rts-cts = %s, late-capture = %s
        queue = %s, arp = %s, shadowing { deviation = %s, coherence-time = %s }
        %s
        """
            .formatted(
                network.name().startsWith("IDEAL")
                    ? "ideal"
                    : pick("802.11b", "802.11b", "802.11a", "802.11g"),
                pick("disk", "two-ray-ground", "two-ray-ground"),
                pick("250m", "400m", "550m"),
                pick("on", "off"),
                pick("on", "off"),
                pick(3, 50),
                pick("on", "off"),
                pick("0dB", "0dB", "4dB"),
                pick("0s", "200ms", "infinite"),
                seed % 4 == 0 ? "frame-loss = 0.05, bit-errors.lose-frames = on" : ""));
  }

  private RouterSettings routing(String protocol) {
    ProtocolFactory plain = RouterSettings.with("protocol = " + protocol).protocol();
    boolean keepsTable = plain.create(0, 1) instanceof TableProtocol;
    return RouterSettings.with(
        """
        protocol = %s, buffering = %s, link-layer-notification = %s, graceful-shutdown = %s
        while-off { tables = %s, streams = %s }
        buffer { size = %s, max-age = %s, while-off = %s, retry-after = %s, hold-off = %s }
        zone { %s }
        olsr { hello-interval = 500ms, tc-interval = 1s, hysteresis.enabled = %s, triggered-tcs = %s }
        """
            .formatted(
                protocol,
                keepsTable ? pick("none", "l3", "l2-l3", "everywhere") : "none",
                pick("on", "off"),
                pick("on", "off"),
                pick("keep", "forget"),
                pick("pause", "drop", "defer"),
                pick("20", "infinite"),
                pick("1s", "infinite"),
                pick("keep", "drop"),
                pick("300ms", "infinite"),
                pick("0s", "30ms"),
                plain instanceof ZoneAware ? ZONES.get((int) (seed % ZONES.size())) : "",
                pick("on", "off"),
                pick("on", "off")));
  }

  /** Nodes start on a lattice, so that many stand exactly on a border, or exactly at the range. */
  private Trajectory trajectory(long duration) {
    TrajectoryBuilder builder =
        new TrajectoryBuilder(
            50 * random.nextInt((int) WIDTH / 50), 50 * random.nextInt((int) HEIGHT / 50));
    int kind = random.nextInt(3);
    boolean on = true;
    for (long time = 0;
        kind > 0 && time < duration;
        time += millis(100 * (1 + random.nextInt(25)))) {
      double x = random.nextDouble(WIDTH);
      double y = random.nextDouble(HEIGHT);
      if (kind == 1) {
        builder.headFor(time, x, y, pick(0, 20, 200));
      } else if (time > 0 && (!on || random.nextBoolean())) {
        on = !on;
        builder
            .power(time, on)
            .jumpTo(time, on ? builder.xAt(time) : x, on ? builder.yAt(time) : y);
      }
    }
    return builder.build();
  }

  private Flow flow(int nodes, long duration, boolean saturating) {
    int source = random.nextInt(nodes);
    int destination = (source + 1 + random.nextInt(nodes - 1)) % nodes;
    long start =
        saturating
            ? duration - millis(100 * (1 + random.nextInt(12)))
            : millis(100 * random.nextInt(20));
    return new Flow(
            source,
            destination,
            start,
            Time.NEVER,
            pick(64, 512, 1400),
            saturating ? 800 : 20,
            Integer.MAX_VALUE,
            random.nextBoolean())
        .judgedAs(
            source % 2 == 0 ? TrafficClass.VOICE : null, new PathQuality(64e3, millis(20), 1e-7));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
