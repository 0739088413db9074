package org.hopsim.runs.trace.fcd;

import java.util.Collection;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.mobility.Point;
import org.hopsim.runs.trace.Track;

/** Tracks whose x is a longitude and whose y a latitude, on the WGS 84 ellipsoid. */
final class Degrees {
  private static final double EQUATOR_RADIUS = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  /** Over 500 km in degrees, and a car's length in metres. */
  private static final double WIDEST_LIKELY = 5;

  private Degrees() {}

  static boolean arePossible(Collection<Track> tracks) {
    return places(tracks).allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90);
  }

  static boolean areLikely(Collection<Track> tracks) {
    Box box = bounds(tracks);
    return Math.max(box.width(), box.height()) < WIDEST_LIKELY
        && places(tracks).anyMatch(at -> at.x() % 1 != 0 || at.y() % 1 != 0);
  }

  /** Projects onto the plane that touches the first place; the south-west corner becomes (0, 0). */
  static void toMetres(Collection<Track> tracks) {
    Point origin = places(tracks).findFirst().orElseThrow();
    double sinOrigin = StrictMath.sin(Math.toRadians(origin.y()));
    double cosOrigin = StrictMath.cos(Math.toRadians(origin.y()));
    UnaryOperator<Point> project =
        at -> {
          double longitude = Math.toRadians(at.x() - origin.x());
          double sin = StrictMath.sin(Math.toRadians(at.y()));
          double radius = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
          double fromAxis = radius * StrictMath.cos(Math.toRadians(at.y()));
          double fromEquator = radius * (1 - ECCENTRICITY_SQUARED) * sin;
          return new Point(
              fromAxis * StrictMath.sin(longitude),
              cosOrigin * fromEquator - sinOrigin * fromAxis * StrictMath.cos(longitude));
        };
    tracks.forEach(track -> track.transform(project));
    Box box = bounds(tracks);
    tracks.forEach(
        track -> track.transform(at -> new Point(at.x() - box.minX(), at.y() - box.minY())));
  }

  private static Box bounds(Collection<Track> tracks) {
    return places(tracks)
        .reduce(Box.EMPTY, (box, at) -> box.including(at.x(), at.y()), Box::including);
  }

  private static Stream<Point> places(Collection<Track> tracks) {
    return tracks.stream().flatMap(Track::places);
  }
}
