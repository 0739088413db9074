package org.hopsim.runs.trace.bonnmotion;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.trace.Companions;
import org.hopsim.runs.trace.Trace;
import org.hopsim.settings.TextFile;

/** The file NAME.params, which BonnMotion writes beside NAME.movements.gz. */
final class Params {
  private record Value(Line line, String text) {}

  private final Map<String, Value> values = new HashMap<>();

  /** With no values if there is no such file. */
  Params(Trace trace) {
    trace.companion(Companions.PARAMS).ifPresent(file -> read(file, trace.warnings()));
  }

  /** The key J gives the dimensions of the output; the key dim means something else. */
  OptionalInt dimensions() {
    Value value = values.get("j");
    if (value == null) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(value.text().equalsIgnoreCase("3D") ? 3 : 2);
  }

  void holdAgainst(Trace trace, int nodes) {
    Value count = values.get("nn");
    if (count != null && count.line().integer("nn", count.text(), 0, Integer.MAX_VALUE) != nodes) {
      trace.warn(
          "there are %s nodes, but %s says %s".formatted(nodes, count.line().file(), count.text()));
    }
    Value duration = values.get("duration");
    if (duration != null) {
      trace.endsAt(duration.line().time("duration", duration.text()));
    }
  }

  private void read(TextFile file, Consumer<String> warnings) {
    long number = 0;
    for (String text : file.text().lines().map(String::strip).toList()) {
      Line line = new Line(file.name(), ++number);
      String[] parts = text.split("=", 2);
      if (parts.length == 2) {
        values.put(parts[0].strip().toLowerCase(Locale.ROOT), new Value(line, parts[1].strip()));
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        warnings.accept(line.remark(Line.quote(text) + " is not key=value, and is not used"));
      }
    }
  }
}
