package org.hopsim.engine.store.record;

import java.util.List;

/**
 * What the journal keeps of a run. This package is the stored format: fields may be added, with
 * zero or null as their meaning in older records, but never renamed. Times are in nanoseconds.
 */
public sealed interface RunEvent {
  /** Always the first event. */
  record Started(Definition definition) implements RunEvent {}

  /** More of the time series. A sample replaces an earlier one of the same time. */
  record Progressed(List<Sample> samples) implements RunEvent {}

  /** A build goes on from a time; whatever was recorded after that time no longer counts. */
  record Resumed(String build, long from) implements RunEvent {}

  /** Always the last event. */
  record Finished(Result result) implements RunEvent {}
}
