package org.hopsim.protocols.aodv;

import java.util.List;
import org.hopsim.api.PathQuality;
import org.hopsim.api.Time;
import org.hopsim.api.TrafficClass;
import org.hopsim.protocols.wire.rfc3561.QosExtension;
import org.jspecify.annotations.Nullable;

/** Between qualities and the extensions that carry them. */
final class QosFields {
  private static final long LARGEST = 0xffff_ffffL;
  private static final List<TrafficClass> CLASSES_FROM_ONE =
      List.of(TrafficClass.VOICE, TrafficClass.VIDEO, TrafficClass.DATA);

  private QosFields() {}

  static long kilobitsPerSecond(PathQuality quality) {
    return Math.min(LARGEST, (long) (quality.bitsPerSecond() / 1000));
  }

  static long micros(PathQuality quality) {
    return Math.min(LARGEST, quality.delay() / Time.MICROSECOND);
  }

  static QosExtension of(TrafficClass trafficClass) {
    return new QosExtension(
        QosExtension.Type.TRAFFIC_CLASS, CLASSES_FROM_ONE.indexOf(trafficClass) + 1);
  }

  static QosExtension bandwidth(PathQuality quality) {
    return new QosExtension(QosExtension.Type.BANDWIDTH, (int) kilobitsPerSecond(quality));
  }

  static QosExtension latency(PathQuality quality) {
    return new QosExtension(QosExtension.Type.LATENCY, (int) micros(quality));
  }

  static QosExtension bitErrorRate(PathQuality quality) {
    return new QosExtension(
        QosExtension.Type.BIT_ERROR_RATE, Float.floatToIntBits((float) quality.bitErrorRate()));
  }

  static @Nullable TrafficClass classIn(List<QosExtension> extensions) {
    return CLASSES_FROM_ONE.stream()
        .filter(trafficClass -> extensions.contains(of(trafficClass)))
        .findFirst()
        .orElse(null);
  }

  /** Where the next hop told nothing, each further link is taken to be like the first. */
  static PathQuality routeOf(KnownPath path, PathQuality firstHop) {
    int further = path.hops - 1;
    double bitsPerSecond = firstHop.bitsPerSecond();
    long delay = further * firstHop.delay();
    double bitErrorRate = Math.min(1, further * firstHop.bitErrorRate());
    for (QosExtension told : path.told) {
      long unsigned = Integer.toUnsignedLong(told.value());
      switch (told.type()) {
        case BANDWIDTH -> bitsPerSecond = 1000.0 * unsigned;
        case LATENCY -> delay = unsigned * Time.MICROSECOND;
        case BIT_ERROR_RATE -> bitErrorRate = Float.intBitsToFloat(told.value());
        case TRAFFIC_CLASS -> {}
      }
    }
    return firstHop.then(new PathQuality(bitsPerSecond, delay, bitErrorRate));
  }
}
