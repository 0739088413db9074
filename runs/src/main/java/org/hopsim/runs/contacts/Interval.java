package org.hopsim.runs.contacts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of time from {@code start} until just before {@code end}. */
record Interval(long start, long end) {
  /** In order, with those that overlap made one, and those that only touch too if asked. */
  static List<Interval> union(List<Interval> periods, boolean joinTouching) {
    List<Interval> union = new ArrayList<>();
    for (Interval next :
        periods.stream().sorted(Comparator.comparingLong(Interval::start)).toList()) {
      Interval last = union.isEmpty() ? null : union.get(union.size() - 1);
      if (last != null && (next.start < last.end || (joinTouching && next.start == last.end))) {
        union.set(union.size() - 1, new Interval(last.start, Math.max(last.end, next.end)));
      } else {
        union.add(next);
      }
    }
    return union;
  }

  /** The time that two unions have in common. */
  static List<Interval> intersection(List<Interval> some, List<Interval> others) {
    List<Interval> common = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < some.size() && j < others.size()) {
      Interval one = some.get(i);
      Interval other = others.get(j);
      Interval both = new Interval(Math.max(one.start, other.start), Math.min(one.end, other.end));
      if (both.start < both.end) {
        common.add(both);
      }
      if (one.end < other.end) {
        i++;
      } else {
        j++;
      }
    }
    return common;
  }
}
