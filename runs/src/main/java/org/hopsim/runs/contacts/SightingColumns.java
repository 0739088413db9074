package org.hopsim.runs.contacts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hopsim.api.BadInputException;
import org.hopsim.settings.TextFile;

/** Where a table of sightings has its four values, counted from 0. */
record SightingColumns(int observer, int seen, int start, int end) {
  private static final SightingColumns USUAL = new SightingColumns(0, 1, 2, 3);
  private static final int LINES_TO_LOOK_AT = 40;
  private static final int LONGEST_HEADER = 1000;
  private static final String TIME_WORDS = "(?:time|stamp|contact|seen|at|s|sec|seconds|t)*";
  private static final Pattern START = timeName("start|begin|first|up");
  private static final Pattern END = timeName("end|stop|last|down");
  private static final Pattern OBSERVER = nodeName("observer|src|source|from|a|1|i");
  private static final Pattern SEEN = nodeName("seen|observed|peer|dst|destination|to|b|2|j");

  /** The usual order, unless a header names the columns. */
  static SightingColumns of(TextFile file) {
    List<String> lines = file.text().lines().limit(LINES_TO_LOOK_AT).toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> names = namesIn(lines.get(i));
      int start = indexOf(START, names);
      if (start >= 0
          && (indexOf(END, names) >= 0
              || names.stream().anyMatch(name -> name.startsWith("duration")))) {
        int observer = indexOf(OBSERVER, names);
        int seen = indexOf(SEEN, names);
        int end = indexOf(END, names);
        if (observer >= 0 && seen >= 0 && end >= 0) {
          return new SightingColumns(observer, seen, start, end);
        }
        boolean comment = lines.get(i).startsWith("#") && names.size() != USUAL.width();
        if (!comment && (start != USUAL.start || end != USUAL.end)) {
          throw BadInputException.at(
              file.name(),
              i + 1L,
              "these columns are not known; give observer, seen, start and end");
        }
      }
    }
    return USUAL;
  }

  int width() {
    return 1 + Math.max(Math.max(observer, seen), Math.max(start, end));
  }

  private static List<String> namesIn(String line) {
    if (line.length() > LONGEST_HEADER) {
      return List.of();
    }
    String header = line.replaceFirst("^#\\s*", "").replaceAll(" *[(\\[]\\w*[)\\]]", "");
    boolean delimited = header.chars().anyMatch(c -> ",;\t".indexOf(c) >= 0);
    return Pattern.compile(delimited ? "[,;\t]" : " +")
        .splitAsStream(delimited ? header : header.strip())
        .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
        .toList();
  }

  private static int indexOf(Pattern pattern, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> pattern.matcher(names.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  private static Pattern timeName(String words) {
    return Pattern.compile(TIME_WORDS + "(?:" + words + ")" + TIME_WORDS);
  }

  private static Pattern nodeName(String words) {
    return Pattern.compile(
        "(?:node|host|device)?(?:id)?(?:" + words + ")(?:node|host|device)?(?:id)?");
  }
}
