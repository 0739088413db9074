package org.hopsim.protocols.olsr;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.hopsim.api.Packet;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.protocols.common.MessageTiming;
import org.hopsim.protocols.common.PerRouter;
import org.hopsim.protocols.common.Sequence16;
import org.hopsim.protocols.olsr.OlsrFactory.HoldTimes;
import org.hopsim.protocols.olsr.OlsrFactory.LinkHysteresis;
import org.hopsim.protocols.wire.rfc3626.OlsrPacket;
import org.jspecify.annotations.Nullable;

/** Registers OLSR, and checks its settings by the constraints of RFC 3626. */
public final class OlsrProvider implements ProtocolProvider {
  private static final String AUTO = "auto";

  // A time code says from 62.5 ms to 3968 s, and a hold time is three intervals by default.
  private static final String SHORTEST = "62.5ms";
  private static final String LONGEST_INTERVAL = "1320s";
  private static final String LONGEST_HOLD = "3968s";

  /** Section 18.8. */
  private static final Map<String, Integer> WILLINGNESS =
      Map.of("never", 0, "low", 1, "default", 3, "high", 6, "always", 7);

  @Override
  public String name() {
    return "olsr";
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    long hello = settings.time("hello-interval", SHORTEST, LONGEST_INTERVAL);
    long tc = settings.time("tc-interval", SHORTEST, LONGEST_INTERVAL);
    long jitter = jitter(settings, hello, tc);
    long mtu =
        settings.bytes("mtu", "576B", (Packet.MAX_PAYLOAD_BYTES + Packet.HEADER_BYTES) + "B");
    Settings willingness = settings.section("willingness");
    return new OlsrFactory(
        new MessageTiming(hello, 0, jitter, jitter, false),
        new MessageTiming(tc, 0, jitter, jitter, settings.flag("triggered-tcs")),
        new HoldTimes(
            holdTime(settings, "hello", hello),
            holdTime(settings, "tc", tc),
            duplicateHoldTime(settings, jitter)),
        PerRouter.read(willingness, level(willingness), List.of("level"), OlsrProvider::level),
        settings.integer("mpr-coverage", 1, 255),
        settings.integer("tc-redundancy", 0, 2),
        settings.integer("first-sequence-number", 0, Sequence16.MAX),
        (int) mtu - Packet.HEADER_BYTES - OlsrPacket.OVERHEAD_BYTES,
        hysteresis(settings.section("hysteresis")),
        null);
  }

  private static long jitter(Settings settings, long hello, long tc) {
    long limit = Math.min(hello, tc) / 2;
    long jitter =
        settings.is("max-jitter", AUTO) ? Math.min(hello / 4, limit) : settings.time("max-jitter");
    if (jitter > limit) {
      throw settings.problem(
          "max-jitter",
          "this must be at most half of the shorter interval ("
              + Time.format(limit)
              + "); lower it, or write auto");
    }
    return jitter;
  }

  /** Section 18.1. */
  private static long holdTime(Settings settings, String type, long interval) {
    String key = type + "-hold-time";
    long hold = settings.is(key, AUTO) ? 3 * interval : settings.time(key, SHORTEST, LONGEST_HOLD);
    if (hold <= interval) {
      throw settings.problem(
          key,
          "this must be above %s-interval (%s); raise it, or write auto"
              .formatted(type, Time.format(interval)));
    }
    return hold;
  }

  private static long duplicateHoldTime(Settings settings, long jitter) {
    long hold = settings.time("duplicate-hold-time", SHORTEST, LONGEST_HOLD);
    if (hold <= 2 * jitter) {
      throw settings.problem(
          "duplicate-hold-time",
          "a neighbour's copy of a TC comes back up to twice max-jitter ("
              + Time.format(jitter)
              + ") later, and must still be known; raise this well above that");
    }
    return hold;
  }

  private static int level(Settings settings) {
    String text = settings.text("level");
    if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
      return settings.integer("level", OlsrFactory.WILL_NEVER, OlsrFactory.WILL_ALWAYS);
    }
    List<String> words = WILLINGNESS.keySet().stream().sorted().toList();
    return requireNonNull(WILLINGNESS.get(settings.choice("level", words)));
  }

  private static @Nullable LinkHysteresis hysteresis(Settings settings) {
    LinkHysteresis read =
        new LinkHysteresis(
            settings.number("scaling", 0.001, 1),
            settings.number("high", 0, 0.999),
            settings.number("low", 0, 1));
    if (read.low() > read.high()) {
      throw settings.problem("low", "this must not be above high (" + read.high() + "); lower it");
    }
    return settings.flag("enabled") ? read : null;
  }
}
