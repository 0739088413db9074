package org.hopsim.protocols.zone;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.hopsim.api.Reception;
import org.hopsim.api.Time;

/** One router's judgement of which neighbours are in its safe zone. */
public final class ZoneClassifier {
  /** HELLOs closer together than this, such as the parts of one, say nothing about speed. */
  private static final long SHORTEST_BASELINE = 10 * Time.MILLISECOND;

  /** What has been observed of one neighbour. */
  private static final class Observed {
    long heardAt;
    double watts;
    double retries;
  }

  private final ZoneSettings settings;
  private final long memory;
  private final Int2ObjectOpenHashMap<Observed> neighbours = new Int2ObjectOpenHashMap<>();
  private double threshold;

  /** The moving average of how fast the distances to neighbours change, in m/s. */
  private double speed;

  /** A neighbour that has been silent for longer than the memory is judged afresh. */
  public ZoneClassifier(ZoneSettings settings, long memory) {
    this.settings = settings;
    this.memory = memory;
    threshold = settings.threshold();
  }

  /** The safe zone's radius in metres. */
  public double threshold() {
    return threshold;
  }

  /** Takes in a HELLO, and returns whether its sender is safe. */
  public boolean heard(Reception hello, long now) {
    Observed neighbour = neighbours.get(hello.sender());
    if (neighbour == null || now - neighbour.heardAt > memory) {
      neighbour = new Observed();
      neighbour.watts = hello.signalWatts();
      neighbours.put(hello.sender(), neighbour);
    } else {
      double before = neighbour.watts;
      neighbour.watts = filtered(before, hello.signalWatts());
      adapt(before, neighbour.watts, now - neighbour.heardAt);
    }
    neighbour.heardAt = now;
    if (settings.classesByRetries()) {
      // An avoided neighbour gets few unicasts, so each HELLO counts as one that needed no retry.
      return retried(hello.sender(), 0);
    }
    return neighbour.watts >= settings.pathLoss().wattsAt(threshold);
  }

  /** Takes in the retries of one unicast, and returns whether its receiver is safe by them. */
  public boolean retried(int receiver, int retries) {
    ZoneSettings.Retries rule = requireNonNull(settings.retries());
    Observed neighbour = neighbours.get(receiver);
    if (neighbour == null) {
      return true;
    }
    neighbour.retries += rule.weight() * (retries - neighbour.retries);
    return neighbour.retries <= rule.limit();
  }

  /** A moving average in decibels, in which shadowing is symmetric. */
  private double filtered(double average, double sample) {
    double weight = settings.signalWeight();
    return weight == 1 ? sample : average * StrictMath.pow(sample / average, weight);
  }

  /** The margin of the paper's section 4.1, with the observed speed in place of the highest. */
  private void adapt(double wattsBefore, double wattsNow, long elapsed) {
    ZoneSettings.Adaptation rule = settings.adaptation();
    if (rule == null || elapsed < SHORTEST_BASELINE) {
      return;
    }
    PathLoss pathLoss = settings.pathLoss();
    double moved = Math.abs(pathLoss.metresAt(wattsNow) - pathLoss.metresAt(wattsBefore));
    speed += rule.weight() * (moved / Time.toSeconds(elapsed) - speed);
    threshold = Math.max(rule.lowestThreshold(), pathLoss.range() - speed * rule.horizonSeconds());
  }
}
