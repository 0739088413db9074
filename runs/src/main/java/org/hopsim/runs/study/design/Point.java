package org.hopsim.runs.study.design;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * One variant at one value of each axis. Its runs differ only in their repetition.
 *
 * @param values by axis, in the order of the sweep
 */
public record Point(String experiment, String variant, Map<String, String> values) {
  /** The variant counts as an axis of this name. */
  public static final String VARIANT = "variant";

  public String on(String axis) {
    return axis.equals(VARIANT) ? variant : requireNonNull(values.get(axis));
  }

  /** Such as {@code GodRP, nodes = 20}. */
  public String inWords() {
    StringBuilder words = new StringBuilder(variant);
    values.forEach((axis, value) -> words.append(", ").append(axis).append(" = ").append(value));
    return words.toString();
  }
}
