package org.hopsim.runs.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hopsim.api.Settings;

/** Warns of settings that the user changed and that change nothing. */
final class IdleSettings {
  /** Keys that their part always checks, but uses only in some of its modes. */
  private record Dependency(String keyOrSection, String onKey, List<String> idleWhen) {}

  private static final List<String> OFF = List.of("off", "false", "no");
  private static final List<Dependency> DEPENDENCIES =
      List.of(
          new Dependency("radio.rts-threshold", "radio.rts-cts", OFF),
          new Dependency("radio.long-retry-limit", "radio.rts-cts", OFF),
          new Dependency("radio.capture", "radio.propagation", List.of("disk")),
          new Dependency("radio.late-capture", "radio.propagation", List.of("disk")),
          new Dependency("routing.buffer", "routing.buffering", List.of("none")),
          new Dependency("routing.zone", "routing.zone.mode", OFF),
          new Dependency("routing.zone.threshold", "routing.zone.class-by", List.of("retries")),
          new Dependency("routing.zone.retries", "routing.zone.class-by", List.of("signal")),
          new Dependency("routing.olsr.hysteresis", "routing.olsr.hysteresis.enabled", OFF),
          new Dependency("routing.shutdown-notice", "routing.graceful-shutdown", OFF),
          new Dependency("radio.shadowing", "radio.shadowing.deviation", List.of("0db")),
          new Dependency("traffic.groups", "traffic.groups.count", List.of("0")),
          new Dependency("traffic.streams", "traffic.streams.count", List.of("0")));

  private IdleSettings() {}

  /** {@code read} holds the path of every key that loading the scenario looked at. */
  static void report(Config config, Set<String> read, Consumer<String> warnings) {
    SortedMap<String, ConfigValue> defaults = new TreeMap<>();
    Reference.config().entrySet().forEach(entry -> defaults.put(entry.getKey(), entry.getValue()));
    defaults.forEach(
        (path, usual) -> {
          ConfigValue value = config.getValue(path);
          if (!String.valueOf(value.unwrapped()).equals(String.valueOf(usual.unwrapped()))) {
            whyIdle(config, path, read)
                .ifPresent(why -> warnings.accept(Settings.of(config).remark(path, why)));
          }
        });
  }

  private static Optional<String> whyIdle(Config config, String path, Set<String> read) {
    for (Dependency dependency : DEPENDENCIES) {
      String mode = config.getString(dependency.onKey()).toLowerCase(Locale.ROOT);
      if (isWithin(path, dependency.keyOrSection())
          && !path.equals(dependency.onKey())
          && dependency.idleWhen().contains(mode)) {
        return Optional.of("this has no effect while " + dependency.onKey() + " is " + mode);
      }
    }
    if (read.contains(path)) {
      return Optional.empty();
    }
    if (isWithin(path, "traffic.classes")) {
      return Optional.of("this has no effect, because no flow has that class; see traffic.class");
    }
    if (isWithin(path, "traffic.sinks")) {
      return Optional.of("this has no effect while traffic.sinks.nodes is empty");
    }
    List<String> keys = List.of(path.split("\\.", 3));
    if (keys.size() < 3 || read.contains(keys.get(0) + "." + keys.get(1))) {
      return Optional.of("this has no effect together with the other settings");
    }
    // A file may keep the sections of models and protocols other than those it chooses.
    boolean noneChosen =
        keys.get(0).equals("mobility") && Settings.of(config).is("mobility.model", "auto");
    return noneChosen || Overrides.gave(config.getValue(path))
        ? Optional.of("this has no effect, because " + keys.get(1) + " is not chosen")
        : Optional.empty();
  }

  private static boolean isWithin(String path, String keyOrSection) {
    return (path + ".").startsWith(keyOrSection + ".");
  }
}
