package org.hopsim.protocols.olsrv2;

import org.hopsim.api.Packet;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.protocols.common.MessageTiming;
import org.hopsim.protocols.common.Sequence16;
import org.hopsim.protocols.nhdp.HysteresisSettings;
import org.hopsim.protocols.nhdp.NhdpParameters;
import org.hopsim.protocols.olsrv2.Olsrv2Factory.Flooding;
import org.hopsim.protocols.olsrv2.Olsrv2Factory.Generation;
import org.hopsim.protocols.wire.rfc5444.ManetPacket;
import org.jspecify.annotations.Nullable;

/** Registers OLSRv2, and checks its settings by the constraints of RFC 6130, 7181 and 5148. */
public final class Olsrv2Provider implements ProtocolProvider {
  private static final String AUTO = "auto";

  // These keep intervals and validity times within what a time code can say.
  private static final String SHORTEST_INTERVAL = "10ms";
  private static final String LONGEST_INTERVAL = "86400s";
  private static final String LONGEST_HOLD = "864000s";

  @Override
  public String name() {
    return "olsrv2";
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    Generation hello = generation(settings, "hello", null);
    Generation tc = generation(settings, "tc", hello.timing());
    long linkHold = time(settings, "link-hold-time", hello.holdTime());
    NhdpParameters nhdp =
        new NhdpParameters(
            linkHold,
            time(settings, "neighbour-hold-time", linkHold),
            HysteresisSettings.read(settings.section("link-quality")));
    long mtu =
        settings.bytes("mtu", "576B", (Packet.MAX_PAYLOAD_BYTES + Packet.HEADER_BYTES) + "B");
    return new Olsrv2Factory(
        hello,
        tc,
        nhdp,
        flooding(settings, tc),
        LinkMetric.read(settings.section("link-metric")),
        WillingnessPlan.read(settings.section("willingness")),
        (int) mtu - Packet.HEADER_BYTES - ManetPacket.OVERHEAD_BYTES);
  }

  /** The settings of HELLOs or TCs. The jitters of TCs follow those of HELLOs by default. */
  private static Generation generation(
      Settings settings, String type, @Nullable MessageTiming model) {
    String intervalKey = type + "-interval";
    long interval = settings.time(intervalKey, SHORTEST_INTERVAL, LONGEST_INTERVAL);
    long minInterval = time(settings, type + "-min-interval", interval / 4);
    requireAtMost(settings, type + "-min-interval", minInterval, interval, intervalKey);
    long holdTime = time(settings, type + "-hold-time", 3 * interval);
    if (holdTime < interval) {
      throw settings.problem(
          type + "-hold-time",
          "this must be at least "
              + intervalKey
              + " ("
              + Time.format(interval)
              + "); raise it, or write auto");
    }
    JitterLimit limit = JitterLimit.of(type, interval, minInterval);
    long periodic =
        limit.read(
            settings, type + "-jitter", model == null ? interval / 4 : model.periodicJitter());
    long triggered =
        limit.read(
            settings,
            type + "-triggered-jitter",
            model == null ? periodic : model.triggeredJitter());
    boolean triggers = settings.flag("triggered-" + type + "s");
    return new Generation(
        new MessageTiming(interval, minInterval, periodic, triggered, triggers), holdTime);
  }

  private static Flooding flooding(Settings settings, Generation tc) {
    MessageTiming timing = tc.timing();
    long forwardJitter =
        JitterLimit.of("tc", timing.interval(), timing.minInterval())
            .read(settings, "forward-jitter", timing.triggeredJitter());
    long duplicateHold = settings.time("duplicate-hold-time", "1ms", LONGEST_HOLD);
    // A neighbour's copy comes back up to two jitters later, and must still be known.
    if (duplicateHold <= 2 * forwardJitter) {
      throw settings.problem(
          "duplicate-hold-time",
          "TCs would circle unless this is well above twice forward-jitter ("
              + Time.format(forwardJitter)
              + "); raise it to the longest time that a TC takes to cross the network");
    }
    return new Flooding(
        settings.integer("tc-hop-limit", 2, 255),
        forwardJitter,
        time(settings, "empty-tc-time", tc.holdTime()),
        duplicateHold,
        settings.integer("first-sequence-number", 0, Sequence16.MAX));
  }

  /** The largest MAXJITTER that RFC 5148 section 5.4 allows, and what it comes from. */
  private record JitterLimit(long limit, String name) {
    static JitterLimit of(String type, long interval, long minInterval) {
      return minInterval > 0 && minInterval < interval / 2
          ? new JitterLimit(minInterval, type + "-min-interval")
          : new JitterLimit(interval / 2, "half of " + type + "-interval");
    }

    long read(Settings settings, String key, long proposed) {
      long jitter = time(settings, key, Math.min(proposed, limit));
      requireAtMost(settings, key, jitter, limit, name);
      return jitter;
    }
  }

  private static long time(Settings settings, String key, long auto) {
    return settings.is(key, AUTO) ? auto : settings.time(key, "0s", LONGEST_HOLD);
  }

  private static void requireAtMost(
      Settings settings, String key, long value, long limit, String name) {
    if (value > limit) {
      throw settings.problem(
          key,
          "this must be at most "
              + name
              + " ("
              + Time.format(limit)
              + "); lower it, or write auto");
    }
  }
}
