package org.hopsim.channel.link;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Trajectory;

/** A link's bit rate over time, in steps. While it is zero, the link is down. */
public final class RateSteps {
  /** Collects steps in order of time. Before the first, the rate is zero. */
  public static final class Builder {
    private final LongArrayList times = LongArrayList.of(0);
    private final LongArrayList rates = LongArrayList.of(0);

    /** Replaces an earlier step at the same time. */
    public Builder from(long time, long bitsPerSecond) {
      if (time < times.topLong()) {
        throw new IllegalArgumentException("steps must come in order of time");
      }
      if (time == times.topLong()) {
        times.popLong();
        rates.popLong();
      }
      if (rates.isEmpty() || rates.topLong() != bitsPerSecond) {
        times.add(time);
        rates.add(bitsPerSecond);
      }
      return this;
    }

    public RateSteps build() {
      return new RateSteps(times.toLongArray(), rates.toLongArray());
    }
  }

  private final long[] times;
  private final long[] rates;

  /** When the link comes up, goes down, comes up again and so on. */
  private final long[] switches;

  private RateSteps(long[] times, long[] rates) {
    this.times = times;
    this.rates = rates;
    this.switches =
        IntStream.range(0, times.length)
            .filter(i -> (rates[i] > 0) != (i > 0 && rates[i - 1] > 0))
            .mapToLong(i -> times[i])
            .toArray();
  }

  public static RateSteps constant(long bitsPerSecond) {
    return new Builder().from(0, bitsPerSecond).build();
  }

  /** Up while the node is on, as a mask for {@link #onlyDuring}. */
  public static RateSteps whileOn(Trajectory node) {
    Builder steps = new Builder();
    for (long time = 0; time != Time.NEVER; time = node.nextSwitchAfter(time)) {
      steps.from(time, node.isOnAt(time) ? 1 : 0);
    }
    return steps.build();
  }

  public long at(long time) {
    return rates[countUpTo(times, time) - 1];
  }

  public boolean isUpAt(long time) {
    return countUpTo(switches, time) % 2 == 1;
  }

  /** Whether it is up from one moment until just before another. */
  public boolean isUpDuring(long from, long to) {
    return isUpAt(from) && nextSwitchAfter(from) >= to;
  }

  /** When it next comes up or goes down, or {@link Time#NEVER}. */
  public long nextSwitchAfter(long time) {
    int next = countUpTo(switches, time);
    return next < switches.length ? switches[next] : Time.NEVER;
  }

  /** The same rates, but down whenever the mask is. */
  public RateSteps onlyDuring(RateSteps mask) {
    Builder steps = new Builder();
    LongStream.concat(Arrays.stream(times), Arrays.stream(mask.switches))
        .sorted()
        .forEachOrdered(time -> steps.from(time, mask.isUpAt(time) ? at(time) : 0));
    return steps.build();
  }

  private static int countUpTo(long[] sorted, long time) {
    int found = Arrays.binarySearch(sorted, time);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
