package org.hopsim.runs.trace;

import java.util.List;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.runs.input.FileFormat;
import org.hopsim.settings.TextFile;

/** Plays the movement in {@code mobility.file}. */
public final class TraceModel implements MobilityModel {
  public static final String NAME = "trace";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean readsFile() {
    return true;
  }

  @Override
  public Movement generate(Settings settings, Stage stage) {
    TextFile file = stage.file().orElseThrow();
    long start = settings.time("start");
    Trace trace =
        new Trace(file, settings, stage.companions(), start + stage.until(), stage.warnings());
    Movement whole = FileFormat.of(file, TraceFormat.class, "a contact trace").read(trace);
    if (!settings.is("activity-file", "none") && trace.companion(Companions.ACTIVITY).isPresent()) {
      whole = Activity.apply(trace, whole);
    }
    List<Trajectory> played = whole.trajectories().stream().map(node -> node.from(start)).toList();
    long firstOn =
        played.stream()
            .mapToLong(node -> node.isOnAt(0) ? 0 : node.nextSwitchAfter(0))
            .min()
            .orElseThrow();
    if (firstOn == Time.NEVER) {
      trace.warn("no node is on from " + Time.format(start) + " on");
    } else if (firstOn >= stage.until()) {
      trace.warn(
          "the run ends before the first node enters; set mobility.trace.start = "
              + Time.format(start + firstOn));
    }
    return new Movement(whole.names(), played);
  }
}
