package org.hopsim.runs.study.figure;

import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.Range;
import org.hopsim.runs.study.data.Digits;
import org.hopsim.runs.study.data.Estimate;

/** Draws a chart as a standalone SVG, with the title above it and the legend below. */
final class SvgChart {
  private static final double WIDTH = 640;
  private static final double RIGHT = WIDTH - 24;
  private static final double PLOT_HEIGHT = 300;

  /** A generous guess at the width of a letter, since no font is at hand to measure. */
  private static final double LETTER = 7.4;

  private static final double LINE = 19;
  private static final double LEGEND_KEY = 40;
  private static final int TITLE_LETTERS = 68;

  private final Chart chart;
  private final Scale xs;
  private final Scale ys;
  private final List<String> titleLines;
  private final double left;
  private final double top;
  private final double bottom;
  private final Markup svg = new Markup();

  SvgChart(Chart chart) {
    this.chart = chart;
    this.xs =
        Scale.covering(chart.marks().mapToDouble(Chart.Mark::x).toArray(), chart.x().logarithmic());
    this.ys = Scale.covering(heights(chart), chart.y().logarithmic());
    this.titleLines =
        org.apache.commons.text.WordUtils.wrap(chart.title(), TITLE_LETTERS, "\n", true)
            .lines()
            .toList();
    this.left = 40 + LETTER * longest(ys.ticks().stream().map(Digits::exact));
    this.top = 20 + LINE * (titleLines.size() + chart.strips().size());
    this.bottom = top + PLOT_HEIGHT;
  }

  String render() {
    for (int i = 0; i < titleLines.size(); i++) {
      svg.add(
          "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\" font-size=\"14\" font-weight=\"bold\">%s</text>",
          WIDTH / 2, 22 + LINE * i, titleLines.get(i));
    }
    drawStrips();
    drawYAxis();
    double below = (chart.hasBars() ? drawCategories() : drawXTicks()) + LINE + 3;
    svg.add(
        "<text class=\"axis-label\" x=\"%s\" y=\"%s\" text-anchor=\"middle\">%s</text>",
        (left + RIGHT) / 2, below, chart.x().text());
    svg.add("<path d=\"M%s %sV%sH%s\" fill=\"none\" stroke=\"#222\"/>", left, top, bottom, RIGHT);
    for (int i = 0; i < chart.series().size(); i++) {
      drawSeries(i);
    }
    if (chart.marks().noneMatch(this::isShown)) {
      svg.add(
          "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\">No values to show</text>",
          (left + RIGHT) / 2, (top + bottom) / 2);
    }
    double height = drawLegend(below + 8) + LINE;
    svg.add(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"end\" font-size=\"11\" fill=\"#555\">%s</text>",
        RIGHT, height, footnote());
    return document(chart.title(), height + 10, svg);
  }

  static String document(String title, double height, Markup content) {
    return new Markup()
        .add(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$s %2$s\" width=\"%1$s\" height=\"%2$s\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"#222\">",
            WIDTH, height)
        .add("<title>%s</title>", title)
        .add("<rect width=\"%s\" height=\"%s\" fill=\"#fff\"/>", WIDTH, height)
        .embed(content.render())
        .add("</svg>")
        .render();
  }

  /** What the y axis must cover. A fixed range gives way to a mean outside it. */
  private static double[] heights(Chart chart) {
    Stream<Double> means = chart.marks().map(mark -> mark.y().mean());
    if (!chart.range().isEmpty()) {
      return Stream.concat(means, chart.range().stream())
          .mapToDouble(Double::doubleValue)
          .toArray();
    }
    boolean negative = chart.marks().anyMatch(mark -> mark.y().mean() < 0);
    Stream<Double> ends =
        chart.marks().flatMap(mark -> Stream.of(negative ? mark.y().low() : 0, mark.y().high()));
    return Stream.of(means, ends, Stream.of(0.0))
        .flatMap(part -> part)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private void drawStrips() {
    double y = top - 6 - LINE * chart.strips().size();
    for (Chart.Strip strip : chart.strips()) {
      for (Range<Double> span : strip.spans()) {
        svg.add(
            "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"16\" fill=\"%s\" fill-opacity=\"0.4\"/>",
            x(span.low()), y, x(span.high()) - x(span.low()), new Style(strip.style()).colour());
      }
      svg.add("<text x=\"10\" y=\"%s\" font-size=\"11\">%s</text>", y + 12, strip.name());
      y += LINE;
    }
  }

  private void drawYAxis() {
    for (double tick : ys.ticks()) {
      svg.add("<path d=\"M%s %sH%s\" stroke=\"#e2e2e2\"/>", left, y(tick), RIGHT);
      svg.add(
          "<text x=\"%s\" y=\"%s\" text-anchor=\"end\">%s</text>",
          left - 7, y(tick) + 4.5, Digits.exact(tick));
    }
    svg.add(
        "<text class=\"axis-label\" transform=\"translate(18 %s) rotate(-90)\" text-anchor=\"middle\">%s</text>",
        (top + bottom) / 2, chart.y().text());
  }

  /** Returns how far down the labels reach, as {@link #drawCategories} does. */
  private double drawXTicks() {
    for (double tick : xs.ticks()) {
      svg.add("<path d=\"M%s %sv5\" stroke=\"#222\"/>", x(tick), bottom);
      svg.add(
          "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\">%s</text>",
          x(tick), bottom + LINE, Digits.exact(tick));
    }
    return bottom + LINE;
  }

  private double drawCategories() {
    double widest = LETTER * longest(chart.categories().stream());
    boolean upright = widest > band();
    for (int i = 0; i < chart.categories().size(); i++) {
      svg.add(
          "<text transform=\"translate(%s %s) rotate(%s)\" text-anchor=\"%s\">%s</text>",
          x(i) + (upright ? 4 : 0),
          bottom + (upright ? 10 : LINE),
          upright ? -60 : 0,
          upright ? "end" : "middle",
          chart.categories().get(i));
    }
    return bottom + (upright ? 10 + widest * 0.87 : LINE);
  }

  private void drawSeries(int index) {
    Chart.Series series = chart.series().get(index);
    Style style = new Style(series.style());
    svg.add(
        "<g class=\"series\" stroke=\"%s\" stroke-width=\"1.5\" fill=\"none\">", style.colour());
    double barWidth = Math.min(60, 0.8 * band() / chart.series().size());
    if (!chart.hasBars()) {
      drawCurve(series, style);
    }
    for (Chart.Mark mark : series.marks().stream().filter(this::isShown).toList()) {
      svg.add("<g><title>%s</title>", tooltip(series, mark));
      double y = y(mark.y().mean());
      if (chart.hasBars()) {
        double middle = x(mark.x()) + (index - (chart.series().size() - 1) / 2.0) * barWidth;
        drawBar(
            middle - barWidth * 0.45, Math.min(y, y(0)), barWidth * 0.9, Math.abs(y - y(0)), style);
        drawErrorBar(middle, mark.y(), "#222");
      } else {
        drawErrorBar(x(mark.x()), mark.y(), style.colour());
        drawMarker(x(mark.x()), y, style);
      }
      svg.add("</g>");
    }
    svg.add("</g>");
  }

  /** The line breaks where a point has no mean. */
  private void drawCurve(Chart.Series series, Style style) {
    Markup path = new Markup();
    boolean joined = false;
    for (Chart.Mark mark : series.marks()) {
      if (isShown(mark)) {
        path.add("%s%s %s", joined ? "L" : "M", x(mark.x()), y(mark.y().mean()));
      }
      joined = isShown(mark);
    }
    svg.add(
        "<path d=\"%s\" stroke-dasharray=\"%s\"/>",
        path.render().replace("\n", ""), style.dashes());
  }

  /** An end that is cut off by the edge of the plot has no cap. */
  private void drawErrorBar(double x, Estimate estimate, String colour) {
    if (estimate.n() < 2) {
      return;
    }
    Markup path = new Markup().add("M%s %sV%s", x, y(estimate.low()), y(estimate.high()));
    Stream.of(estimate.low(), estimate.high())
        .filter(end -> end >= ys.low() && end <= ys.high())
        .forEach(end -> path.add("M%s %sh6", x - 3, y(end)));
    svg.add(
        "<path class=\"error-bar\" d=\"%s\" stroke=\"%s\" stroke-width=\"1\"/>",
        path.render().replace("\n", ""), colour);
  }

  private void drawMarker(double x, double y, Style style) {
    svg.add(
        "<path transform=\"translate(%s %s)\" d=\"%s\" pointer-events=\"all\"/>",
        x, y, style.marker());
  }

  private void drawBar(double x, double y, double width, double height, Style style) {
    svg.add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\" fill-opacity=\"%s\"/>",
        x, y, width, height, style.colour(), style.opacity());
  }

  /** Returns how far down it reaches. */
  private double drawLegend(double from) {
    List<Chart.Series> named =
        chart.series().stream().filter(one -> !one.name().isEmpty()).toList();
    double width = LEGEND_KEY + 10 + LETTER * longest(named.stream().map(Chart.Series::name));
    int columns = Math.max(1, Math.min(named.size(), (int) ((WIDTH - 20) / width)));
    double y = from;
    for (int i = 0; i < named.size(); i++) {
      Style style = new Style(named.get(i).style());
      double x = Math.max(10, (WIDTH - columns * width) / 2) + width * (i % columns);
      y += i % columns == 0 ? LINE : 0;
      svg.add("<g stroke=\"%s\" stroke-width=\"1.5\" fill=\"none\">", style.colour());
      if (chart.hasBars()) {
        drawBar(x + 20, y - 10, 12, 12, style);
      } else {
        svg.add("<path d=\"M%s %sh34\" stroke-dasharray=\"%s\"/>", x, y - 4, style.dashes());
        drawMarker(x + 17, y - 4, style);
      }
      svg.add(
          "</g><text class=\"legend\" x=\"%s\" y=\"%s\">%s</text>",
          x + LEGEND_KEY, y, named.get(i).name());
    }
    return y;
  }

  private String footnote() {
    int[] counts =
        chart.marks().filter(this::isShown).mapToInt(mark -> mark.y().n()).sorted().toArray();
    if (counts.length == 0) {
      return "";
    }
    int most = counts[counts.length - 1];
    long missing = chart.marks().count() - counts.length;
    return (most == 1
            ? "One repetition, so no intervals"
            : "Means with 95% intervals, n = "
                + (counts[0] == most ? "" : counts[0] + " to ")
                + most)
        + (missing == 0 ? "" : "; points with no value to show: " + missing);
  }

  private static String tooltip(Chart.Series series, Chart.Mark mark) {
    Estimate y = mark.y();
    return (series.name().isEmpty() ? "" : series.name() + ", ")
        + mark.place()
        + ": "
        + Digits.rounded(y.mean(), 4)
        + (y.n() > 1 ? " ± " + Digits.rounded(y.halfWidth(), 2) : "")
        + ", n = "
        + y.n();
  }

  private boolean isShown(Chart.Mark mark) {
    return ys.canShow(mark.y().mean()) && xs.canShow(mark.x());
  }

  private double band() {
    return (RIGHT - left) / Math.max(1, chart.categories().size());
  }

  private double x(double value) {
    double margin = 14;
    return chart.hasBars()
        ? left + (value + 0.5) * band()
        : left + margin + xs.fraction(value) * (RIGHT - left - 2 * margin);
  }

  private double y(double value) {
    return bottom - ys.fraction(value) * PLOT_HEIGHT;
  }

  private static int longest(Stream<String> texts) {
    return texts.mapToInt(String::length).max().orElse(0);
  }
}
