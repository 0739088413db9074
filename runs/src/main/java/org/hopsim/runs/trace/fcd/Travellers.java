package org.hopsim.runs.trace.fcd;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.Time;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.trace.NamedNodes;
import org.hopsim.runs.trace.Trace;
import org.hopsim.runs.trace.Track;

/**
 * The vehicles and persons of an FCD file. Each is on from a step that lists it until one that does
 * not.
 */
final class Travellers {
  private static final String PERSON = "person-";

  private record Person(Line firstSeen, Track track) {}

  private final NamedNodes<Track> nodes = new NamedNodes<>();

  /** Apart, because SUMO lets a person have the same id as a vehicle. */
  private final NamedNodes<Person> persons = new NamedNodes<>();

  private List<Track> inLastStep = new ArrayList<>();
  private List<Track> inThisStep = new ArrayList<>();
  private long lastStep = -1;
  private long thisStep = -1;

  /** The shortest time between steps so far; SUMO can be told to leave empty steps out. */
  private long period = Time.NEVER;

  void beginStep(Line line, long time) {
    if (time <= thisStep) {
      throw line.problem(
          "this timestep is not later than the one before, "
              + Time.format(thisStep)
              + "; put them in time order");
    }
    if (thisStep >= 0) {
      period = Math.min(period, time - thisStep);
    }
    lastStep = thisStep;
    thisStep = time;
  }

  void see(Line line, boolean isPerson, String id, double x, double y) {
    Track track =
        isPerson
            ? persons.get(id, line, () -> new Person(line, notYetEntered())).track()
            : nodes.get(id, line, Travellers::notYetEntered);
    if (track.latest() == thisStep) {
      throw line.problem(Line.quote(id) + " is in this timestep twice; remove one");
    }
    if (track.latest() >= 0 && track.latest() == lastStep) {
      track.add(thisStep, x, y);
    } else {
      track.addJump(thisStep, x, y);
      track.power(thisStep, true);
    }
    inThisStep.add(track);
  }

  void endStep() {
    for (Track track : inLastStep) {
      track.power(lastStep + period, track.latest() == thisStep);
    }
    inLastStep = inThisStep;
    inThisStep = new ArrayList<>();
  }

  NamedNodes<Track> finish(Trace trace) {
    if (!inLastStep.isEmpty()) {
      trace.endsAt(lastStep < 0 ? thisStep : thisStep + period);
    }
    boolean clash = persons.all().keySet().stream().anyMatch(nodes.all()::containsKey);
    if (clash) {
      trace.warn("persons and vehicles share ids, so each person is called " + PERSON + "ID");
    }
    persons
        .all()
        .forEach(
            (id, person) -> {
              String name = clash ? PERSON + id : id;
              if (nodes.all().containsKey(name)) {
                throw person.firstSeen().problem("a vehicle is called " + name + " too; rename it");
              }
              nodes.get(name, person.firstSeen(), person::track);
            });
    return nodes;
  }

  private static Track notYetEntered() {
    Track track = new Track();
    track.power(0, false);
    return track;
  }
}
