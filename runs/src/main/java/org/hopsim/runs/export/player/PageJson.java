package org.hopsim.runs.export.player;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** JSON that can stand inside a script element. */
final class PageJson {
  private PageJson() {}

  static String text(String text) {
    String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
    return '"' + escaped.replace("<", "\\u003c") + '"';
  }

  static String texts(List<String> texts) {
    return array(texts.stream().map(PageJson::text));
  }

  static String numbers(LongStream numbers) {
    return array(numbers.boxed());
  }

  /** The items must be numbers, or JSON already. */
  static String array(Stream<?> items) {
    return items.map(String::valueOf).collect(Collectors.joining(",", "[", "]"));
  }

  /** Keys and values by turns; the values must be numbers, or JSON already. */
  static String object(Object... members) {
    return IntStream.range(0, members.length / 2)
        .mapToObj(i -> "\"" + members[2 * i] + "\":" + members[2 * i + 1])
        .collect(Collectors.joining(",", "{", "}"));
  }

  static String element(String kind, String json) {
    return "<script type=\"application/json\" class=\"" + kind + "\">" + json + "</script>\n";
  }
}
