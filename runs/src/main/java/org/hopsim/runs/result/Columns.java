package org.hopsim.runs.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines up rows of text. A row may have fewer cells than there are columns. */
public final class Columns {
  private final String alignments;
  private final List<List<String>> rows = new ArrayList<>();

  /** One letter for each column: l for left, r for right. */
  public Columns(String alignments) {
    this.alignments = alignments;
  }

  public Columns row(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
    return this;
  }

  public String render() {
    int[] widths = new int[alignments.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(alignments.charAt(i) == 'l' ? row.get(i) + padding : padding + row.get(i));
        line.append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
