package org.hopsim.protocols.aodv;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.hopsim.api.PathQuality;
import org.hopsim.api.Reception;
import org.hopsim.api.Time;

/** Estimates the link to each neighbour from the packets that come from it. */
final class LinkMeter {
  private static final class Estimate {
    double bitsPerSecond;
    double seconds;
    double bitErrorRate;
    long dataRate;
    long samples;
    long heardAt;
  }

  private final Int2ObjectOpenHashMap<Estimate> links = new Int2ObjectOpenHashMap<>();
  private final QosSettings settings;
  private final long memory;

  /** A neighbour that was silent for longer than {@code memory} starts a new history. */
  LinkMeter(QosSettings settings, long memory) {
    this.settings = settings;
    this.memory = memory;
  }

  /**
   * Takes the time that a packet of the reference size would have needed in this one's place.
   * Unscaled, a HELLO that waited behind one datagram would make a fast link look a hundred times
   * slower.
   *
   * @param dataRate at which datagrams cross the link; a broadcast may have been slower
   */
  void sample(long now, int packetBytes, Reception reception, long dataRate) {
    Estimate link = links.get(reception.sender());
    if (link == null || now - link.heardAt > memory) {
      link = new Estimate();
      links.put(reception.sender(), link);
    }
    double onAir = (double) Byte.SIZE * packetBytes / reception.bitsPerSecond();
    double waited = Math.max(0, Time.toSeconds(now - reception.queuedAt()) - onAir);
    double seconds = waited + (double) settings.referenceBits() / dataRate;
    link.samples++;
    double weight = link.samples == 1 ? 1 : weightOfSample(link.samples);
    link.seconds = blend(link.seconds, seconds, weight);
    link.bitsPerSecond = blend(link.bitsPerSecond, settings.referenceBits() / seconds, weight);
    link.bitErrorRate = blend(link.bitErrorRate, reception.bitErrorRate(), weight);
    link.dataRate = dataRate;
    link.heardAt = now;
  }

  /** Every next hop has been heard, since a path is learnt from its packet. */
  PathQuality quality(int neighbour) {
    Estimate link = links.get(neighbour);
    return new PathQuality(link.bitsPerSecond, Time.seconds(link.seconds), link.bitErrorRate);
  }

  long dataRate(int neighbour) {
    return links.get(neighbour).dataRate;
  }

  void clear() {
    links.clear();
  }

  private double weightOfSample(long number) {
    return switch (settings.values()) {
      case INSTANTANEOUS -> 1;
      case HISTORY -> 1.0 / number;
      case EWMA -> settings.ewmaWeight();
    };
  }

  private static double blend(double old, double sample, double weight) {
    return (1 - weight) * old + weight * sample;
  }
}
