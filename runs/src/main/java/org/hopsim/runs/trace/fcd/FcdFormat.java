package org.hopsim.runs.trace.fcd;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.trace.NamedNodes;
import org.hopsim.runs.trace.Trace;
import org.hopsim.runs.trace.TraceFormat;
import org.hopsim.runs.trace.Track;
import org.hopsim.settings.TextFile;

/** SUMO's floating car data: the place of each vehicle and person at each time step, in XML. */
public final class FcdFormat implements TraceFormat {
  @Override
  public String description() {
    return "SUMO's FCD XML";
  }

  @Override
  public boolean recognises(TextFile file) {
    return file.text().chars().dropWhile(Character::isWhitespace).findFirst().orElse(0) == '<';
  }

  @Override
  public Movement read(Trace trace) {
    FcdReader reader = new FcdReader(trace);
    NamedNodes<Track> nodes = reader.read();
    Collection<Track> tracks = nodes.all().values();
    if (!tracks.isEmpty() && inDegrees(trace, reader.saysDegrees(), tracks)) {
      Degrees.toMetres(tracks);
    }
    return nodes.drain(trace, Track::trajectory);
  }

  private static boolean inDegrees(Trace trace, Optional<Boolean> said, Collection<Track> tracks) {
    String choice = trace.settings().choice("coordinates", List.of("auto", "metres", "degrees"));
    if (!Degrees.arePossible(tracks)) {
      if (choice.equals("degrees")) {
        throw trace
            .settings()
            .problem("coordinates", "x or y is beyond any longitude or latitude; write metres");
      }
      // SUMO ignores fcd-output.geo where the road network has no projection.
      return false;
    }
    if (!choice.equals("auto")) {
      return choice.equals("degrees");
    }
    if (said.equals(Optional.of(false))) {
      return false;
    }
    boolean likely = Degrees.areLikely(tracks);
    if (likely != said.isPresent()) {
      throw trace.problem(
          (likely
                  ? "x and y look like longitude and latitude, but SUMO's comment that would say so is missing"
                  : "SUMO was asked for longitude and latitude, but x and y look like metres")
              + "; set mobility.trace.coordinates to degrees or metres");
    }
    return likely;
  }
}
