package org.hopsim.node.traffic.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.PathQuality;
import org.hopsim.api.Settings;
import org.hopsim.api.TrafficClass;
import org.hopsim.node.traffic.Flow;
import org.hopsim.settings.Spelling;
import org.jspecify.annotations.Nullable;

/** Gives flows their traffic classes, and each class its limits. */
public final class TrafficClasses {
  private static final String NONE = "none";
  private static final List<String> LABELS =
      Stream.concat(Arrays.stream(TrafficClass.values()).map(TrafficClass::label), Stream.of(NONE))
          .toList();

  private TrafficClasses() {}

  /** The keys {@code class} and {@code classes} of the section {@code traffic}. */
  public static String defaults() {
    return Settings.defaultsBeside(TrafficClasses.class);
  }

  /** Null for {@code none}; {@code blame} adds the place to a message. */
  public static @Nullable TrafficClass named(
      String name, Function<String, BadInputException> blame) {
    String label = name.toLowerCase(Locale.ROOT);
    if (!LABELS.contains(label)) {
      throw blame.apply("there is no class \"" + name + "\"; " + Spelling.suggest(name, LABELS));
    }
    return label.equals(NONE) ? null : TrafficClass.valueOf(label.toUpperCase(Locale.ROOT));
  }

  /** The value of the key {@code class}. */
  public static @Nullable TrafficClass read(Settings settings) {
    return named(settings.text("class"), message -> settings.problem("class", message));
  }

  /** Deals {@code traffic.class} out to the flows that name none, and fills in the limits. */
  public static List<Flow> assign(Settings traffic, List<Flow> flows) {
    List<Settings> turns = traffic.items("class");
    if (turns.isEmpty()) {
      throw traffic.problem("class", "name at least one class, or write none");
    }
    List<@Nullable TrafficClass> dealt = new ArrayList<>();
    turns.forEach(turn -> dealt.add(read(turn)));
    Map<TrafficClass, PathQuality> limits = new EnumMap<>(TrafficClass.class);
    List<Flow> assigned = new ArrayList<>();
    int turn = 0;
    for (Flow flow : flows) {
      TrafficClass chosen =
          flow.namesClass() ? flow.trafficClass() : dealt.get(turn++ % dealt.size());
      assigned.add(
          chosen == null
              ? flow
              : flow.judgedAs(chosen, limits.computeIfAbsent(chosen, of -> limits(traffic, of))));
    }
    return List.copyOf(assigned);
  }

  private static PathQuality limits(Settings traffic, TrafficClass trafficClass) {
    Settings limits = traffic.section("classes").section(trafficClass.label());
    return new PathQuality(
        limits.bitsPerSecond("min-bandwidth", "0bps", "1000Gbps"),
        limits.timeOrInfinite("max-delay"),
        limits.number("max-bit-error-rate", 0, 1));
  }
}
