package org.hopsim.runs.stored;

import java.util.HexFormat;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.hopsim.api.Time;
import org.hopsim.engine.store.record.Definition;
import org.hopsim.engine.store.record.History;
import org.hopsim.engine.wire.Build;
import org.hopsim.node.ledger.Outcome;

/** Holds a computation against the running digests that were recorded. */
final class DigestCheck {
  private final String run;
  private final Definition definition;
  private final String recordedBy;
  private final NavigableMap<Long, String> recorded = new TreeMap<>();
  private long agreedUntil;

  DigestCheck(String run, History history, long from) {
    this.run = run;
    this.definition = history.definition();
    this.recordedBy = history.build();
    this.agreedUntil = from;
    history.samples().forEach(sample -> recorded.put(sample.time(), sample.digest()));
  }

  /** What differs, if anything was recorded for this time and differs. */
  Optional<String> mismatch(long time, Outcome soFar) {
    String expected = recorded.get(time);
    if (expected == null) {
      return Optional.empty();
    }
    String found = HexFormat.of().toHexDigits(soFar.digest());
    if (expected.equals(found)) {
      agreedUntil = time;
      return Optional.empty();
    }
    return Optional.of(
        "run %s first differs from its record between %s and %s: build %s recorded the digest %s, and this build, %s, computes %s. %s"
            .formatted(
                run,
                Time.format(agreedUntil),
                Time.format(time),
                recordedBy,
                expected,
                Build.id(),
                found,
                likelyCause()));
  }

  private String likelyCause() {
    if (PluginRecord.difference(run, definition).isPresent()) {
      return "The plugin has changed since";
    }
    if (!recordedBy.equals(Build.id())) {
      return "The model has changed since";
    }
    return definition.plugin() == null
        ? "One build should give one result; please report this"
        : "Check that the plugin uses no static state, clock, unseeded randomness or hash order";
  }
}
