package org.hopsim.runs.study.figure;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.hopsim.runs.study.data.Digits;

/** Builds SVG and HTML in which every text stays text. */
public final class Markup {
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  private final StringBuilder out = new StringBuilder();

  /** Adds a line from a template, with its {@code %s} filled by escaped texts and short numbers. */
  public Markup add(String template, Object... values) {
    Object[] safe = Arrays.stream(values).map(Markup::escaped).toArray();
    out.append(template.formatted(safe)).append('\n');
    return this;
  }

  /** Adds what another {@code Markup} has built. */
  public Markup embed(String markup) {
    out.append(markup);
    return this;
  }

  public String render() {
    return out.toString();
  }

  private static String escaped(Object value) {
    if (value instanceof Double number) {
      return Digits.exact(Math.rint(number * 100) / 100);
    }
    return NOT_IN_XML
        .matcher(value.toString())
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
