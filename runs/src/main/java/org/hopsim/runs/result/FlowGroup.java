package org.hopsim.runs.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopsim.api.TrafficClass;
import org.hopsim.node.ledger.TrafficFigures;

/** The flows that end at one node, or are of one traffic class, taken together. */
public record FlowGroup(String name, TrafficFigures figures, Averages averages) {
  /** In the order in which the flows first name them. */
  public static List<FlowGroup> bySink(RunReport report) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int flow = 0; flow < report.flows().size(); flow++) {
      String sink = report.flows().get(flow).destination();
      groups.computeIfAbsent(sink, unused -> new ArrayList<>()).add(flow);
    }
    return groups.entrySet().stream()
        .map(group -> of(group.getKey(), group.getValue(), report))
        .toList();
  }

  /** Only the classes that have flows. */
  public static List<FlowGroup> byClass(RunReport report) {
    List<FlowGroup> groups = new ArrayList<>();
    for (TrafficClass trafficClass : TrafficClass.values()) {
      List<Integer> flows =
          IntStream.range(0, report.flows().size())
              .filter(flow -> trafficClass.label().equals(report.flows().get(flow).trafficClass()))
              .boxed()
              .toList();
      if (!flows.isEmpty()) {
        groups.add(of(trafficClass.label(), flows, report));
      }
    }
    return groups;
  }

  private static FlowGroup of(String name, List<Integer> flows, RunReport report) {
    TrafficFigures sum =
        flows.stream()
            .map(report.result().outcome().flows()::get)
            .reduce(TrafficFigures::plus)
            .orElseThrow();
    double seconds =
        RunReport.spanOf(flows.stream().map(report.flows()::get)).map(Span::seconds).orElse(0.0);
    return new FlowGroup(name, sum, Averages.of(sum, seconds));
  }
}
