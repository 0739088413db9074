package org.hopsim.runs.study.design;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import java.util.Optional;

/**
 * One value of an axis.
 *
 * @param settings further scenario keys that go with it
 */
public record Level(ConfigValue value, Config settings) {
  public String text() {
    return Section.inWords(value);
  }

  /** Whether the text means this value, as 0.2km means 200m. */
  boolean is(String other) {
    Optional<Amount> mine = Amount.parse(text());
    Optional<Amount> theirs = Amount.parse(other);
    if (mine.isEmpty() || theirs.isEmpty()) {
      return text().equalsIgnoreCase(other);
    }
    return theirs.get().in(mine.get().unit()).equals(mine.get().in(mine.get().unit()));
  }
}
