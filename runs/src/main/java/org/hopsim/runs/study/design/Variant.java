package org.hopsim.runs.study.design;

import com.typesafe.config.Config;
import java.util.List;
import java.util.Map;

/**
 * A named set of scenario keys.
 *
 * @param sweepKeys by axis, the keys that take its value in this variant instead of its usual ones
 */
public record Variant(String name, Config settings, Map<String, List<String>> sweepKeys) {
  List<String> keysOf(Axis axis) {
    return sweepKeys.getOrDefault(axis.name(), axis.keys());
  }
}
