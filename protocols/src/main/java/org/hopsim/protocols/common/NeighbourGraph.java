package org.hopsim.protocols.common;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The input of MPR selection (RFC 7181 section 18.2): symmetric neighbours and the routers behind
 * each, added in any order.
 */
public final class NeighbourGraph {
  public static final int WILL_NEVER = 0;
  public static final int WILL_ALWAYS = 15;

  /** A symmetric neighbour, whose two-hop links start at the given index. */
  private record Neighbour(int router, int willingness, int metric, int firstLink) {}

  private final List<Neighbour> neighbours = new ArrayList<>();
  private final IntArrayList linkTargets = new IntArrayList(128);
  private final IntArrayList linkDistances = new IntArrayList(128);

  // Every router seen is a target, numbered densely.
  private final Int2IntOpenHashMap targetOfRouter = new Int2IntOpenHashMap(48);
  private final IntArrayList leastDistance = new IntArrayList(48);

  public NeighbourGraph() {
    targetOfRouter.defaultReturnValue(-1);
  }

  public void addNeighbour(int router, int willingness, int metric) {
    neighbours.add(new Neighbour(router, willingness, metric, linkTargets.size()));
    // Odd and even keep the ranks apart: a relay that only equals the direct link is not needed.
    offer(router, 2 * metric - 1);
  }

  /** A link from the neighbour added last to a router other than the selecting one. */
  public void addTwoHop(int router, int metric) {
    Neighbour via = neighbours.get(neighbours.size() - 1);
    if (via.willingness != WILL_NEVER) {
      int distance = 2 * (via.metric + metric);
      linkTargets.add(offer(router, distance));
      linkDistances.add(distance);
    }
  }

  /** An MPR set with the properties of section 18.3, in order of router number. */
  public int[] selectMprs() {
    return selectMprs(1);
  }

  /** A set that serves each target so many times, where it can (RFC 3626 section 16.2). */
  public int[] selectMprs(int coverage) {
    List<MprCover.Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < neighbours.size(); i++) {
      Neighbour neighbour = neighbours.get(i);
      int end = i + 1 < neighbours.size() ? neighbours.get(i + 1).firstLink : linkTargets.size();
      int[] served = servedBy(neighbour.firstLink, end);
      candidates.add(new MprCover.Candidate(neighbour.router, neighbour.willingness, served));
    }
    return new MprCover(candidates, leastDistance.size(), coverage).select();
  }

  /** The targets to which these links are a shortest way. */
  private int[] servedBy(int firstLink, int end) {
    int[] served = new int[end - firstLink];
    int count = 0;
    for (int link = firstLink; link < end; link++) {
      int target = linkTargets.getInt(link);
      if (linkDistances.getInt(link) == leastDistance.getInt(target)) {
        served[count++] = target;
      }
    }
    return Arrays.copyOf(served, count);
  }

  private int offer(int router, int distance) {
    int target = targetOfRouter.putIfAbsent(router, leastDistance.size());
    if (target < 0) {
      leastDistance.add(distance);
      return leastDistance.size() - 1;
    }
    if (distance < leastDistance.getInt(target)) {
      leastDistance.set(target, distance);
    }
    return target;
  }
}
