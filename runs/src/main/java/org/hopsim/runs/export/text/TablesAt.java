package org.hopsim.runs.export.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hopsim.api.Protocol;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.node.Router;
import org.hopsim.node.Scenario;

/** One router's tables as they stand when all before a time has happened. */
public final class TablesAt implements Finding {
  private final Scenario scenario;
  private final int router;
  private final long time;

  /** A run makes no pause where it starts, so time zero is seen a nanosecond late. */
  private final long pause;

  private List<Table> tables = List.of();

  public TablesAt(Scenario scenario, int router, long time) {
    this.scenario = scenario;
    this.router = router;
    this.time = time;
    this.pause = Math.max(1, time);
  }

  @Override
  public long needsFrom() {
    return pause - 1;
  }

  @Override
  public boolean isComplete(long now) {
    return now >= pause;
  }

  @Override
  public long nextPause(long after) {
    return after < pause ? pause : Time.NEVER;
  }

  @Override
  public void paused(long now, List<Router> routers) {
    if (now == pause) {
      tables = routers.get(router).inspect(now, Protocol::tables);
    }
  }

  @Override
  public String key() {
    return "router";
  }

  @Override
  public Map<String, Object> asJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", scenario.nodeNames().get(router));
    json.put("at_s", Time.toSeconds(time));
    json.put("on", isOn());
    json.put("tables", tables.stream().map(TextTables::toJson).toList());
    return json;
  }

  @Override
  public String asText() {
    return "Router "
        + scenario.nodeNames().get(router)
        + " at "
        + Time.format(time)
        + (isOn() ? "" : ", switched off")
        + "\n\n"
        + (tables.isEmpty()
            ? "Its protocol, " + scenario.routing().protocolName() + ", shows no tables.\n"
            : tables.stream().map(TextTables::render).collect(Collectors.joining("\n")));
  }

  private boolean isOn() {
    return scenario.trajectories().get(router).isOnAt(pause - 1);
  }
}
