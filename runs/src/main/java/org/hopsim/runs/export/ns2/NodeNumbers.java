package org.hopsim.runs.export.ns2;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** ns-2 knows nodes by number: their names if all are numbers, otherwise their places from 0. */
public final class NodeNumbers {
  private static final Pattern NUMBER = Pattern.compile("0|[1-9][0-9]{0,8}");

  private final int[] numbers;

  NodeNumbers(List<String> names) {
    numbers =
        areNames(names)
            ? names.stream().mapToInt(Integer::parseInt).toArray()
            : IntStream.range(0, names.size()).toArray();
  }

  public static boolean areNames(List<String> names) {
    return names.stream().allMatch(NUMBER.asMatchPredicate());
  }

  /** Leaves a broadcast, or no hop, as it is. */
  int of(int node) {
    return node < 0 ? node : numbers[node];
  }
}
