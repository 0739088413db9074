package org.hopsim.channel.radio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hopsim.api.Hash;
import org.hopsim.api.Time;

/**
 * The shadowing of each link over time. A draw is a function of the seed, the two nodes and the
 * time alone, so it is the same in both directions, in every cell and in any order of asking.
 */
public final class ShadowDraws {
  private static final int LEVEL_BITS = 10;

  /** Equally likely values of a standard normal variable, rising. The last is 3.3. */
  private static final double[] LEVELS =
      IntStream.range(0, 1 << LEVEL_BITS)
          .mapToDouble(level -> normalQuantile((level + 0.5) / (1 << LEVEL_BITS)))
          .toArray();

  private final long seedHash;
  private final long coherenceTime;
  private final double[] gains;

  public ShadowDraws(long seed, Shadowing shadowing) {
    seedHash = Hash.of(Hash.of(0, seed), "shadowing");
    coherenceTime = shadowing.coherenceTime();
    gains = Arrays.stream(LEVELS).map(level -> gain(level, shadowing.deviation())).toArray();
  }

  /** The largest factor that a draw can be. */
  static double greatestGain(double deviation) {
    return gain(LEVELS[LEVELS.length - 1], deviation);
  }

  /** The factor on the mean strength of a frame that starts at this time. */
  public double gain(int sender, int receiver, long time) {
    long link = Hash.of(Hash.of(seedHash, Math.min(sender, receiver)), Math.max(sender, receiver));
    return gains[(int) (Hash.of(link, period(link, time)) >>> (Long.SIZE - LEVEL_BITS))];
  }

  /** Each link has its own phase, so that they do not all change at once. */
  private long period(long link, long time) {
    if (coherenceTime == 0) {
      return time;
    }
    return coherenceTime == Time.NEVER
        ? 0
        : (time + Math.floorMod(link, coherenceTime)) / coherenceTime;
  }

  private static double gain(double level, double deviation) {
    return StrictMath.pow(10, level * deviation / 10);
  }

  /** Newton's method, on the series Phi(x) = 1/2 + phi(x) (x + x^3/3 + x^5/15 + ...). */
  private static double normalQuantile(double probability) {
    double x = 0;
    for (double step = 1; Math.abs(step) > 1e-10; x -= step) {
      double series = 0;
      double term = x;
      for (int divisor = 3; Math.abs(term) > 1e-15; divisor += 2) {
        series += term;
        term *= x * x / divisor;
      }
      double density = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
      step = series + (0.5 - probability) / density;
    }
    return x;
  }
}
