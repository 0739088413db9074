package org.hopsim.runs.study.design;

import java.util.List;
import java.util.Optional;
import org.hopsim.api.Time;

/**
 * An item of a study's {@code timelines}: cells of one row of a router's table, followed over time.
 *
 * @param row the first cell of the row
 * @param columns those to draw as curves
 * @param metric the name under which runs get the roughness of the last curve
 */
public record TimelineRequest(
    Section section,
    String name,
    String title,
    Experiment experiment,
    Filter filter,
    String table,
    String row,
    List<String> columns,
    long interval,
    Optional<TimelineRequest.Mark> mark,
    Optional<String> metric) {

  /** The times at which a column has this value are marked. */
  public record Mark(String column, String value) {}

  public static final String KEY = "timelines";
  public static final String ROUGHNESS = "roughness";

  public static List<TimelineRequest> read(Section top, List<Experiment> experiments) {
    return top.sections(KEY).stream().map(section -> of(section, experiments)).toList();
  }

  /** The number of the router whose table it is. */
  public int router(List<String> nodeNames) {
    return nodeNames.indexOf(section.settings().amongNodes(nodeNames).nodeName("router"));
  }

  public boolean covers(Point point) {
    return point.experiment().equals(experiment.name()) && filter.admits(point);
  }

  public String yLabel() {
    return section.text("y-label", String.join(", ", columns));
  }

  private static TimelineRequest of(Section section, List<Experiment> experiments) {
    section.only(
        "name",
        "title",
        "experiment",
        "where",
        "router",
        "table",
        "row",
        "y",
        "y-label",
        "every",
        "mark",
        ROUGHNESS);
    Experiment experiment = Experiment.namedIn(section, experiments);
    Section mark = section.section("mark").only("column", "value");
    TimelineRequest request =
        new TimelineRequest(
            section,
            section.name("name"),
            section.text("title", section.name("name")),
            experiment,
            Filter.read(section.section("where"), experiment),
            section.text("table"),
            section.text("row"),
            section.someItems("y").stream().map(item -> item.text("y")).toList(),
            section.has("every") ? section.settings().positiveTime("every") : Time.SECOND,
            section.has("mark")
                ? Optional.of(new Mark(mark.text("column"), mark.text("value")))
                : Optional.empty(),
            section.has(ROUGHNESS) ? Optional.of(section.text(ROUGHNESS)) : Optional.empty());
    // Its fault must show before the runs, not after.
    request.yLabel();
    return request;
  }
}
