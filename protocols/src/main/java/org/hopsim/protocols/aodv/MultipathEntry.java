package org.hopsim.protocols.aodv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A route with several paths, each through another neighbour and all under one sequence number. The
 * inherited next hop and hop count are those of the path chosen last.
 *
 * <p>RR-7358 has no rule against loops. Ours is that a path's next hop must have announced fewer
 * hops than this router ever has under that number, or as many and have a lower address. That rank
 * falls along every path, so no mixture of paths can close a circle.
 */
final class MultipathEntry extends RouteEntry {
  private static final int NOT_ANNOUNCED = Integer.MAX_VALUE;

  /** Oldest first. Empty exactly while the route is invalid. */
  final ArrayList<KnownPath> paths = new ArrayList<>();

  private final int self;
  private final int threshold;
  private int announced = NOT_ANNOUNCED;

  MultipathEntry(int destination, int self, int threshold) {
    super(destination);
    this.self = self;
    this.threshold = threshold;
  }

  void choose(KnownPath path) {
    nextHop = path.nextHop;
    hops = path.hops;
  }

  @Nullable KnownPath through(int neighbour) {
    for (int i = 0; i < paths.size(); i++) {
      if (paths.get(i).nextHop == neighbour) {
        return paths.get(i);
      }
    }
    return null;
  }

  @Override
  boolean leadsThrough(int neighbour) {
    return through(neighbour) != null;
  }

  @Override
  boolean hasRoomFor(int neighbour) {
    return paths.size() < threshold && !leadsThrough(neighbour);
  }

  @Override
  void keepUntil(long time) {
    super.keepUntil(time);
    prolong(nextHop, time);
  }

  @Override
  void prolong(int neighbour, long until) {
    KnownPath path = through(neighbour);
    if (path != null) {
      path.until = Math.max(path.until, until);
      lifetime = Math.max(lifetime, until);
    }
  }

  @Override
  void consider(boolean fresher, int neighbour, int newHops, long until) {
    if (fresher) {
      paths.removeIf(path -> path.nextHop != neighbour);
      paths.forEach(path -> path.told = List.of());
      announced = NOT_ANNOUNCED;
    }
    boolean noBetterThanTheOnlyOne = threshold == 1 && !fresher && valid && newHops >= hops;
    if (isDownhill(neighbour, newHops) && (leadsThrough(neighbour) || !noBetterThanTheOnlyOne)) {
      leadThrough(neighbour, newHops, until);
    }
  }

  @Override
  void leadThrough(int neighbour, int newHops, long until) {
    KnownPath path = through(neighbour);
    if (path == null) {
      if (paths.size() == threshold) {
        // The paper's worst path. An inactive one, which it evicts first, is gone already.
        paths.remove(firstToExpire());
      }
      path = new KnownPath(neighbour);
      paths.add(path);
    } else if (path.hops != newHops) {
      path.told = List.of();
    }
    path.hops = newHops;
    path.until = Math.max(path.until, until);
    valid = true;
    repairableUntil = 0;
    sumUp();
  }

  @Override
  void announce(int ownHops) {
    announced = Math.min(announced, ownHops);
    paths.removeIf(path -> !isDownhill(path.nextHop, path.hops));
    sumUp();
  }

  @Override
  boolean doWithout(int neighbour) {
    if (paths.size() == 1) {
      return false;
    }
    paths.remove(through(neighbour));
    sumUp();
    return true;
  }

  /** In order of expiry, so that it makes no difference how often the entry is looked at. */
  @Override
  void expireSparePaths(long now) {
    while (paths.size() > 1 && firstToExpire().until <= now) {
      paths.remove(firstToExpire());
      sumUp();
    }
  }

  @Override
  void invalidate(long deleteAt) {
    super.invalidate(deleteAt);
    paths.clear();
    announced = NOT_ANNOUNCED;
  }

  private boolean isDownhill(int neighbour, int pathHops) {
    int theirs = pathHops - 1;
    return theirs < announced || (theirs == announced && neighbour < self);
  }

  private KnownPath firstToExpire() {
    KnownPath first = paths.get(0);
    for (int i = 1; i < paths.size(); i++) {
      first = paths.get(i).until < first.until ? paths.get(i) : first;
    }
    return first;
  }

  private void sumUp() {
    KnownPath chosen = through(nextHop);
    choose(chosen == null ? paths.get(0) : chosen);
    lifetime = 0;
    for (int i = 0; i < paths.size(); i++) {
      lifetime = Math.max(lifetime, paths.get(i).until);
    }
  }
}
