package org.hopsim.runs.study.design;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.Optional;
import org.hopsim.api.BadInputException;

/**
 * One dimension of a sweep.
 *
 * @param keys the scenario keys that take its value
 */
public record Axis(String name, String label, List<String> keys, List<Level> levels) {
  /** The unit in which all its values can be given as numbers; empty if they are not numbers. */
  public Optional<String> unit() {
    List<Amount> amounts =
        levels.stream().flatMap(level -> Amount.parse(level.text()).stream()).toList();
    String unit =
        amounts.stream().map(Amount::unit).filter(text -> !text.isEmpty()).findFirst().orElse("");
    return amounts.size() == levels.size()
            && amounts.stream().allMatch(amount -> amount.in(unit).isPresent())
        ? Optional.of(unit)
        : Optional.empty();
  }

  /** A value of an axis that has a {@link #unit}. */
  public double number(String value) {
    return Amount.parse(value).orElseThrow().in(unit().orElseThrow()).orElseThrow();
  }

  public List<String> values() {
    return levels.stream().map(Level::text).toList();
  }

  /** The values that a key picks, each of which must be one of this axis. */
  public List<String> pickedBy(Section section, String key) {
    return valuesIn(section, key).stream()
        .map(value -> find(value).orElseThrow(() -> notSwept(section, key, value)).text())
        .toList();
  }

  /** One value or a list of them. Where the values are themselves lists, a flat list is one. */
  List<ConfigValue> valuesIn(Section section, String key) {
    List<ConfigValue> items =
        section.someItems(key).stream().map(item -> item.config().getValue(key)).toList();
    boolean ofLists = levels.stream().anyMatch(level -> level.value() instanceof ConfigList);
    return ofLists && items.stream().noneMatch(ConfigList.class::isInstance)
        ? List.of(section.config().getValue(key))
        : items;
  }

  Optional<Level> find(ConfigValue value) {
    return levels.stream().filter(level -> level.is(Section.inWords(value))).findFirst();
  }

  BadInputException notSwept(Section section, String key, ConfigValue value) {
    return section.problem(
        key, Section.inWords(value) + " is not swept; choose from " + String.join(", ", values()));
  }

  /** Refuses a value that comes twice, as written at the given key. */
  Axis withLevels(List<Level> others, Section section, String key) {
    for (int i = 0; i < others.size(); i++) {
      String text = others.get(i).text();
      if (others.subList(0, i).stream().anyMatch(level -> level.is(text))) {
        throw section.problem(key, text + " comes twice; remove one");
      }
    }
    return new Axis(name, label, keys, others);
  }
}
