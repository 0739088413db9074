package org.hopsim.protocols.prophet;

import java.util.NavigableMap;
import java.util.TreeMap;

/** One router's delivery predictabilities, by the equations of section 2.1.2. */
final class Predictabilities {
  private final Parameters parameters;
  private final TreeMap<Integer, Double> values = new TreeMap<>();
  private final TreeMap<Integer, Long> lastEncounters = new TreeMap<>();
  private long agedAt;

  Predictabilities(Parameters parameters) {
    this.parameters = parameters;
  }

  /** As of the last ageing. */
  NavigableMap<Integer, Double> values() {
    return values;
  }

  double of(int destination) {
    return values.getOrDefault(destination, 0.0);
  }

  /** What equation 2 would multiply the values by. */
  double decayAt(long now) {
    return StrictMath.pow(parameters.gamma(), (double) (now - agedAt) / parameters.timeUnit());
  }

  void age(long now) {
    double decay = decayAt(now);
    values.replaceAll((destination, value) -> value * decay);
    values.values().removeIf(value -> value < Rib.RESOLUTION);
    agedAt = now;
  }

  /** Equation 1, with P_encounter from figure 2. */
  void encounter(int neighbour, long now) {
    Long last = lastEncounters.put(neighbour, now);
    double share =
        last == null ? 1 : Math.min(1, (double) (now - last) / parameters.typicalInterval());
    double old = of(neighbour);
    values.put(
        neighbour,
        old == 0 || old < parameters.firstThreshold()
            ? parameters.encounterFirst()
            : old + (1 - parameters.delta() - old) * parameters.encounterMax() * share);
  }

  /** Equation 3. */
  void learn(int neighbour, int destination, double neighboursValue) {
    values.merge(destination, of(neighbour) * neighboursValue * parameters.beta(), Math::max);
  }

  void clear() {
    values.clear();
    lastEncounters.clear();
  }
}
