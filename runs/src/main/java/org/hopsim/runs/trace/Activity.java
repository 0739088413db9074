package org.hopsim.runs.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopsim.api.BadInputException;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.TclCommand;
import org.hopsim.runs.input.TclScript;
import org.hopsim.settings.TextFile;

/** The activity file of SUMO's ns-2 export, which says when each vehicle enters and leaves. */
final class Activity {
  private static final String OTHER_FILE =
      "if it is not this movement's activity file, set " + Companions.ACTIVITY;

  private record Switch(long time, boolean on) {}

  private Activity() {}

  static Movement apply(Trace trace, Movement movement) {
    TextFile file = trace.companion(Companions.ACTIVITY).orElseThrow();
    Map<String, List<Switch>> switches = new LinkedHashMap<>();
    movement.names().forEach(name -> switches.put(name, new ArrayList<>()));
    TclScript.forEachCommand(file, command -> note(command, switches));
    long unlisted = switches.values().stream().filter(List::isEmpty).count();
    if (unlisted == switches.size()) {
      throw new BadInputException(file.name() + ": this file starts no node; " + OTHER_FILE);
    }
    if (unlisted > 0) {
      trace
          .warnings()
          .accept(
              "%s: %s of the %s nodes never start or stop here; %s"
                  .formatted(file.name(), unlisted, switches.size(), OTHER_FILE));
    }
    List<Trajectory> trajectories = new ArrayList<>();
    for (List<Switch> own : switches.values()) {
      Trajectory moves = movement.trajectories().get(trajectories.size());
      trajectories.add(own.isEmpty() ? moves : moves.switchedLike(schedule(own)));
    }
    return new Movement(movement.names(), List.copyOf(trajectories));
  }

  private static void note(TclCommand command, Map<String, List<Switch>> switches) {
    boolean starts = command.is(TclCommand.ANY, "start");
    if (command.time().isEmpty() || !(starts || command.is(TclCommand.ANY, "stop"))) {
      throw command.notUnderstood("only a timed start and stop; " + OTHER_FILE);
    }
    String name = command.nodeName(0);
    List<Switch> own = switches.get(name);
    if (own == null) {
      throw command
          .line()
          .problem("the movement has no node " + Line.quote(name) + "; " + OTHER_FILE);
    }
    // SUMO stops a vehicle at 0 if it is still on the road when the trace ends.
    if (starts || command.time().getAsLong() > 0) {
      own.add(new Switch(command.time().getAsLong(), starts));
    }
  }

  private static Trajectory schedule(List<Switch> switches) {
    switches.sort(Comparator.comparingLong(Switch::time));
    TrajectoryBuilder builder = new TrajectoryBuilder(0, 0);
    builder.power(0, switches.stream().noneMatch(Switch::on));
    switches.forEach(one -> builder.power(one.time(), one.on()));
    return builder.build();
  }
}
