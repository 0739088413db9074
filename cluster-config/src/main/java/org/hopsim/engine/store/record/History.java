package org.hopsim.engine.store.record;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run's events add up to.
 *
 * @param build the one that computed the samples and the result
 * @param samples in order of time
 * @param result null until the run has finished
 */
public record History(
    Definition definition, String build, List<Sample> samples, @Nullable Result result) {

  /** The history after one more event; before the first there is none. */
  public static History after(@Nullable History before, RunEvent event) {
    if (event instanceof RunEvent.Started started) {
      return new History(started.definition(), started.definition().build(), List.of(), null);
    }
    return requireNonNull(before, "a run's first event is its start").with(event);
  }

  /** The time of the last sample. */
  public long reached() {
    return samples.isEmpty() ? 0 : samples.get(samples.size() - 1).time();
  }

  private History with(RunEvent event) {
    if (event instanceof RunEvent.Resumed resumed) {
      return new History(
          definition,
          resumed.build(),
          samples.stream().filter(sample -> sample.time() <= resumed.from()).toList(),
          null);
    }
    if (event instanceof RunEvent.Progressed progressed) {
      SortedMap<Long, Sample> byTime = new TreeMap<>();
      Stream.concat(samples.stream(), progressed.samples().stream())
          .forEach(sample -> byTime.put(sample.time(), sample));
      return new History(definition, build, List.copyOf(byTime.values()), null);
    }
    return new History(definition, build, samples, ((RunEvent.Finished) event).result());
  }
}
