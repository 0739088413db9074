package org.hopsim.runs.study.execution;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.FrameType;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunRequest;
import org.hopsim.node.Scenario;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.data.Row;
import org.hopsim.runs.study.design.MapRequest;
import org.hopsim.runs.study.metric.FrameCounts;

/**
 * Makes a study's map. A result holds no positions, so the map's runs are computed once more, here
 * and with a tracer.
 */
public final class Mapping {
  /** The study's results with the rings' metrics added, and the counts of each mapped run. */
  public record Mapped(Results results, List<FrameCounts> runs) {}

  private final MapRequest request;
  private final Plan plan;

  /** Checks the request against the scenario, so that a fault shows before any run. */
  public Mapping(MapRequest request, Plan plan) {
    this.request = request;
    this.plan = plan;
    plan.slots().stream()
        .filter(this::isMapped)
        .findFirst()
        .ifPresent(slot -> tracerFor(plan.load(slot.job()).scenario()));
  }

  public Mapped trace(Results results) {
    List<Row> rows = new ArrayList<>(results.rows());
    List<FrameCounts> runs = new ArrayList<>();
    try (Engine engine = new LocalEngine(1)) {
      for (int i = 0; i < rows.size(); i++) {
        Plan.Slot slot = plan.slots().get(i);
        if (isMapped(slot) && !rows.get(i).failed()) {
          Scenario scenario = plan.load(slot.job()).scenario();
          Tracer tracer = tracerFor(scenario);
          engine.run(RunRequest.whole(scenario, 1, tracer));
          runs.add(tracer.counts);
          rows.set(i, rows.get(i).with(tracer.counts.ringDensities()));
        }
      }
    }
    return new Mapped(new Results(rows), runs);
  }

  private boolean isMapped(Plan.Slot slot) {
    return slot.point().experiment().equals(request.experiment());
  }

  private Tracer tracerFor(Scenario scenario) {
    double range = scenario.radio().propagation().range();
    if (request.ringWidth() > range) {
      throw request.section().problem("ring-width", "this is more than radio.range; lower it");
    }
    return new Tracer(
        scenario,
        scenario.trajectories().get(request.centre(scenario.nodeNames())),
        new FrameCounts(request.radius(), range, request.ringWidth()));
  }

  /** Counts the frames that {@code mac_transmissions} counts. */
  private record Tracer(Scenario scenario, Trajectory centre, FrameCounts counts)
      implements QuietTracer {
    @Override
    public void sent(Transmission frame) {
      long time = frame.start();
      if (frame.type() == FrameType.DATA && time >= scenario.warmUp()) {
        Trajectory sender = scenario.trajectories().get(frame.sender());
        counts.add(sender.xAt(time) - centre.xAt(time), sender.yAt(time) - centre.yAt(time));
      }
    }
  }
}
