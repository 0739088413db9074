package org.hopsim.runs.study.metric;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hopsim.runs.study.design.ExperimentReader;
import org.hopsim.runs.study.design.MapRequest;
import org.hopsim.runs.study.design.Section;
import org.hopsim.runs.study.design.TimelineRequest;
import org.hopsim.settings.Spelling;

/**
 * The metrics of one study: the standard ones, drops, counters, and those that its file derives.
 */
public final class Metrics {
  /** A drop reason this many edits from a usual one is taken for a misspelling of it. */
  private static final int SLIP = 2;

  private final Map<String, Metric> known = new LinkedHashMap<>();
  private final List<Metric> derived = new ArrayList<>();

  /** Where the file first names each count that only the runs can show to exist. */
  private final Map<String, String> unconfirmed = new TreeMap<>();

  public Metrics(Section top, List<TimelineRequest> timelines) {
    Measurements.standard().forEach(metric -> known.put(metric.name(), metric));
    Measurements.usualDrops().forEach(name -> known.put(name, Measurements.count(name)));
    for (String ring : top.has(MapRequest.KEY) ? FrameCounts.RINGS : List.<String>of()) {
      known.put(
          ring, Measurements.direct(ring, ring.replace('_', ' '), FrameCounts.UNIT, Double.NaN));
    }
    for (TimelineRequest timeline : timelines) {
      if (timeline.metric().isPresent()) {
        String name = newName(timeline.section(), TimelineRequest.ROUGHNESS);
        known.put(name, Measurements.direct(name, name.replace('_', ' '), "", Double.NaN));
      }
    }
    for (Section section : top.sections("metrics")) {
      String name = newName(section.only("name", "formula", "label", "unit"), "name");
      Metric metric =
          new Formula(
                  section,
                  word ->
                      isConstant(word)
                          ? Measurements.direct(word, word, "", Double.NaN)
                          : find(word, section, "formula"))
              .read(name);
      known.put(name, metric);
      derived.add(metric);
    }
  }

  /** The metric that a key names. */
  public Metric namedBy(Section section, String key) {
    return find(section.text(key), section, key);
  }

  public boolean isName(String name) {
    return known.containsKey(name) || Measurements.isCount(name);
  }

  public List<Metric> standard(String... names) {
    return Arrays.stream(names).map(name -> requireNonNull(known.get(name))).toList();
  }

  /** In the order of the tables' columns, given the measurements that the runs have. */
  public List<Metric> all(Set<String> measured) {
    List<Metric> all = new ArrayList<>(known.values());
    all.removeAll(derived);
    Stream.concat(measured.stream(), unconfirmed.keySet().stream())
        .filter(name -> Measurements.isCount(name) && !known.containsKey(name))
        .distinct()
        .sorted(
            Comparator.comparing((String name) -> name.startsWith(Measurements.COUNTER))
                .thenComparing(name -> name))
        .forEach(name -> all.add(Measurements.count(name)));
    all.addAll(derived);
    return all;
  }

  /** A warning for each count that the file names and no run has, by its name. */
  public Map<String, String> neverCounted(Set<String> measured) {
    Map<String, String> missing = new TreeMap<>(unconfirmed);
    missing.keySet().removeAll(measured);
    return missing;
  }

  private String newName(Section section, String key) {
    String name = section.text(key);
    if (!name.matches("[A-Za-z]\\w*")) {
      throw section.problem(key, "use letters, digits and _ here, a letter first");
    }
    if (isName(name) || isConstant(name) || ExperimentReader.RESERVED.contains(name)) {
      throw section.problem(key, name + " is taken; choose another name");
    }
    return name;
  }

  private Metric find(String name, Section section, String key) {
    Metric metric = known.get(name);
    if (metric != null) {
      return metric;
    }
    String nearest = Spelling.nearest(name, known.keySet());
    if (!Measurements.isCount(name) || Spelling.distance(name, nearest) <= SLIP) {
      throw section.problem(
          key,
          "there is no metric \""
              + name
              + "\"; "
              + Spelling.suggest(name, known.keySet())
              + ", drops_REASON and counter_NAME");
    }
    unconfirmed.putIfAbsent(
        name,
        section
            .settings()
            .remark(key, "no run counted " + name + ", so it shows as zero; is it misspelt?"));
    return Measurements.count(name);
  }

  private static boolean isConstant(String name) {
    return name.equals(Measurements.MEASURED_SECONDS) || name.equals(Measurements.NODES);
  }
}
