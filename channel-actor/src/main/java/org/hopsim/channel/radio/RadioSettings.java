package org.hopsim.channel.radio;

import com.typesafe.config.ConfigFactory;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;

/**
 * The scenario's {@code radio} section.
 *
 * @param rtsThreshold unicast frames longer than this many bytes begin with RTS/CTS
 * @param lateCapture whether a strong frame can take the receiver from one that began earlier
 */
public record RadioSettings(
    Standard standard,
    long dataBitsPerSecond,
    long basicBitsPerSecond,
    long broadcastBitsPerSecond,
    long slot,
    Propagation propagation,
    boolean lateCapture,
    int rtsThreshold,
    int shortRetryLimit,
    int longRetryLimit,
    int queue,
    boolean arp,
    FrameErrors errors) {

  /** The ratio of ns-2's default ranges, 550 m to 250 m. */
  private static final double USUAL_CARRIER_SENSE_FACTOR = 2.2;

  private enum Model {
    TWO_RAY_GROUND,
    DISK
  }

  /** Every key of the section, with its default and a comment. */
  public static String defaults() {
    return Settings.defaultsBeside(RadioSettings.class);
  }

  /** The defaults, changed by a piece of HOCON such as {@code range = 100m}. */
  public static RadioSettings with(String changes) {
    return from(
        Settings.of(
            ConfigFactory.parseString(changes)
                .withFallback(ConfigFactory.parseString(defaults()))
                .resolve()));
  }

  public static RadioSettings from(Settings radio) {
    List<String> labels = Arrays.stream(Standard.values()).map(Standard::label).toList();
    Standard standard =
        List.of(Standard.values()).get(labels.indexOf(radio.choice("standard", labels)));
    Propagation propagation =
        withShadowing(propagation(radio, standard), radio.section("shadowing"));
    long data = rate(radio, "data-rate", standard, standard.usualDataRate());
    int queue = radio.integer("queue", 1, 1_000_000);
    FrameErrors errors = FrameErrors.from(radio, propagation);
    if (standard == Standard.IDEAL) {
      // The keys of the DCF stay unread, so that a user who sets one is warned.
      return new RadioSettings(
          standard,
          data,
          data,
          rate(radio, "broadcast-rate", standard, data),
          standard.usualSlot(),
          propagation,
          false,
          Integer.MAX_VALUE,
          1,
          1,
          queue,
          radio.flag("arp"),
          errors);
    }
    long basic = rate(radio, "basic-rate", standard, standard.usualBasicRate());
    int threshold = (int) radio.bytes("rts-threshold", "0B", "65535B");
    return new RadioSettings(
        standard,
        data,
        basic,
        rate(radio, "broadcast-rate", standard, basic),
        radio.is("slot", "auto") ? standard.usualSlot() : radio.time("slot", "9us", "1ms"),
        propagation,
        radio.flag("late-capture"),
        radio.flag("rts-cts") ? threshold : Integer.MAX_VALUE,
        radio.integer("short-retry-limit", 1, 255),
        radio.integer("long-retry-limit", 1, 255),
        queue,
        radio.flag("arp"),
        errors);
  }

  public boolean isIdeal() {
    return standard == Standard.IDEAL;
  }

  private static Propagation propagation(Settings radio, Standard standard) {
    double range = radio.metres("range", "0.1m", "100km");
    double carrierSense = standard == Standard.IDEAL ? range : carrierSenseRange(radio, range);
    if (carrierSense < range) {
      throw radio.problem(
          "carrier-sense-range",
          "a station senses every frame that it can receive, so this cannot be below radio.range; the nearest valid value is "
              + radio.text("range"));
    }
    double capture = fromDecibels(radio.decibels("capture", "0.1dB", "100dB"));
    double hertz =
        radio.is("frequency", "auto")
            ? standard.usualHertz()
            : radio.hertz("frequency", "1MHz", "100GHz");
    return new Propagation(
        range,
        carrierSense,
        radio.choice("propagation", Model.class) == Model.DISK ? Double.POSITIVE_INFINITY : capture,
        fromDecibels(radio.dbm("transmit-power", "-50dBm", "70dBm") - 30),
        Propagation.LIGHT_METRES_PER_SECOND / hertz,
        radio.metres("antenna-height", "0.01m", "10km"),
        null);
  }

  private static double carrierSenseRange(Settings radio, double range) {
    return radio.is("carrier-sense-range", "auto")
        ? Math.round(range * USUAL_CARRIER_SENSE_FACTOR * 1000) / 1000.0
        : radio.metres("carrier-sense-range", "0.1m", "1000km");
  }

  private static Propagation withShadowing(Propagation plain, Settings shadowing) {
    double deviation = shadowing.decibels("deviation", "0dB", "12dB");
    if (deviation == 0) {
      return plain;
    }
    boolean constant = shadowing.is("coherence-time", "infinite");
    return plain.shadowed(deviation, constant ? Time.NEVER : shadowing.time("coherence-time"));
  }

  private static double fromDecibels(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  private static long rate(Settings radio, String key, Standard standard, long usual) {
    if (radio.is(key, "auto")) {
      return usual;
    }
    if (standard == Standard.IDEAL) {
      return Math.round(radio.bitsPerSecond(key, "1bps", "1000Gbps"));
    }
    double kbps = radio.bitsPerSecond(key, "0bps", "1000Gbps") / 1000;
    List<Integer> rates = standard.ratesKbps();
    int nearest = Collections.min(rates, Comparator.comparingDouble(rate -> Math.abs(rate - kbps)));
    if (nearest != kbps) {
      throw radio.problem(
          key,
          standard.label()
              + " has no rate of "
              + radio.text(key)
              + "; did you mean "
              + formatRate(nearest * 1000L)
              + "? Its rates are "
              + rates.stream()
                  .map(rate -> formatRate(rate * 1000L))
                  .collect(Collectors.joining(", ")));
    }
    return nearest * 1000L;
  }

  /** Such as {@code 5.5Mbps}. */
  public static String formatRate(long bitsPerSecond) {
    return BigDecimal.valueOf(bitsPerSecond, 6).stripTrailingZeros().toPlainString() + "Mbps";
  }
}
