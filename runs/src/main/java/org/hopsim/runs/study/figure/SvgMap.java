package org.hopsim.runs.study.figure;

import java.util.Arrays;
import java.util.List;
import org.hopsim.runs.study.data.Digits;
import org.hopsim.runs.study.metric.FrameCounts;

/** Draws where frames were sent from, as shaded squares around a node and its range. */
public final class SvgMap {
  private static final int SQUARES = FrameCounts.SQUARES;
  private static final double SQUARE = 6;
  private static final double SIDE = SQUARE * SQUARES;
  private static final double LEFT = 100;
  private static final double TOP = 40;
  private static final double BOTTOM = TOP + SIDE;
  private static final double KEY = LEFT + SIDE + 24;
  private static final double HEIGHT = BOTTOM + 76;
  private static final String INK = "#08306b";

  /** The darkest shade is open-ended, so that a few squares cannot make all others pale. */
  private static final double SCALED_SHARE = 0.98;

  private final Markup svg = new Markup();

  private SvgMap() {}

  /** Shows the mean of the runs, which share a radius and a range. */
  public static String render(String title, List<FrameCounts> runs) {
    SvgMap map = new SvgMap();
    map.svg.add(
        "<text x=\"320\" y=\"22\" text-anchor=\"middle\" font-size=\"14\" font-weight=\"bold\">%s</text>",
        title);
    if (runs.isEmpty()) {
      map.svg.add("<text x=\"320\" y=\"200\" text-anchor=\"middle\">No values to show</text>");
    } else {
      map.drawSquares(runs);
      map.drawAxes(runs.get(0));
      map.svg.add(
          "<text x=\"616\" y=\"%s\" text-anchor=\"end\" font-size=\"11\" fill=\"#555\">Mean of %s runs; the circle is the range of the node in the middle</text>",
          HEIGHT - 10, runs.size());
    }
    return SvgChart.document(title, HEIGHT, map.svg);
  }

  private void drawSquares(List<FrameCounts> runs) {
    double[] densities = new double[SQUARES * SQUARES];
    Arrays.setAll(
        densities,
        i ->
            runs.stream().mapToDouble(run -> run.density(i % SQUARES, i / SQUARES)).sum()
                / runs.size());
    double high =
        Arrays.stream(densities).sorted().toArray()[(int) (SCALED_SHARE * densities.length)];
    List<Double> bounds = Scale.covering(new double[] {0, high}, false).ticks();
    svg.add("<text x=\"%s\" y=\"%s\">Frames per hectare</text>", KEY, TOP + 12);
    for (int shade = 0; shade < bounds.size(); shade++) {
      boolean last = shade + 1 == bounds.size();
      double low = bounds.get(shade);
      double next = last ? Double.POSITIVE_INFINITY : bounds.get(shade + 1);
      double keyY = TOP + 24 + 20 * (bounds.size() - 1 - shade);
      Markup path = new Markup().add("M%s %sh16v16h-16z", KEY, keyY);
      for (int i = 0; i < densities.length; i++) {
        int row = i / SQUARES;
        if (densities[i] >= low && densities[i] < next) {
          path.add(
              "M%1$s %2$sh%3$sv-%3$sh-%3$sz",
              LEFT + SQUARE * (i % SQUARES), BOTTOM - SQUARE * row, SQUARE);
        }
      }
      svg.add(
          "<path class=\"shade\" d=\"%s\" fill=\"%s\" fill-opacity=\"%s\" shape-rendering=\"crispEdges\"/>",
          path.render().replace("\n", ""), INK, 0.05 + 0.95 * shade / (bounds.size() - 1));
      svg.add(
          "<text class=\"legend\" x=\"%s\" y=\"%s\">%s</text>",
          KEY + 24,
          keyY + 13,
          Digits.exact(low) + (last ? " or more" : " to " + Digits.exact(next)));
    }
  }

  private void drawAxes(FrameCounts run) {
    double scale = SIDE / 2 / run.radius();
    double x = LEFT + SIDE / 2;
    double y = TOP + SIDE / 2;
    svg.add(
        "<path d=\"M%1$s %2$sh%3$sv%3$sh-%3$sz\" fill=\"none\" stroke=\"#222\"/>", LEFT, TOP, SIDE);
    if (run.range() <= run.radius()) {
      svg.add(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"none\" stroke=\"#D55E00\" stroke-width=\"2\" stroke-dasharray=\"7 3\"/>",
          x, y, run.range() * scale);
    }
    for (double tick : Scale.covering(new double[] {-run.radius(), run.radius()}, false).ticks()) {
      if (Math.abs(tick) <= run.radius()) {
        svg.add(
            "<path d=\"M%s %sv5M%s %sh-5\" stroke=\"#222\"/>",
            x + tick * scale, BOTTOM, LEFT, y - tick * scale);
        svg.add(
            "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\">%s</text>",
            x + tick * scale, BOTTOM + 19, Digits.exact(tick));
        svg.add(
            "<text x=\"%s\" y=\"%s\" text-anchor=\"end\">%s</text>",
            LEFT - 8, y - tick * scale + 4.5, Digits.exact(tick));
      }
    }
    svg.add(
        "<text class=\"axis-label\" x=\"%s\" y=\"%s\" text-anchor=\"middle\">x (m)</text>",
        x, BOTTOM + 41);
    svg.add(
        "<text class=\"axis-label\" transform=\"translate(%s %s) rotate(-90)\" text-anchor=\"middle\">y (m)</text>",
        LEFT - 50, y);
  }
}
