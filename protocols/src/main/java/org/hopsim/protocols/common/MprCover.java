package org.hopsim.protocols.common;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The greedy cover of RFC 7181 appendix B.2. Every tie goes to the lowest router number. */
final class MprCover {
  /** A neighbour, with the two-hop targets to which it lies on a shortest path. */
  static final class Candidate {
    private final int router;
    private final int willingness;
    private final int[] served;
    private boolean selected;

    Candidate(int router, int willingness, int[] served) {
      this.router = router;
      this.willingness = willingness;
      this.served = served;
    }
  }

  private static final Comparator<Candidate> LEAST_WANTED_FIRST =
      (a, b) ->
          a.willingness != b.willingness
              ? Integer.compare(a.willingness, b.willingness)
              : Integer.compare(b.router, a.router);

  private final List<Candidate> candidates;
  private final List<Candidate> selected = new ArrayList<>();

  /** For each target, how many of the selected serve it. */
  private final int[] coverage;

  private final int wantedCoverage;

  MprCover(List<Candidate> candidates, int targets, int wantedCoverage) {
    this.candidates = candidates;
    this.wantedCoverage = wantedCoverage;
    coverage = new int[targets];
  }

  int[] select() {
    selectIndispensable();
    for (Candidate next = mostUseful(); next != null; next = mostUseful()) {
      add(next);
    }
    return withoutRedundant();
  }

  /** Steps 1 and 2. */
  private void selectIndispensable() {
    int[] servers = new int[coverage.length];
    for (Candidate candidate : candidates) {
      adjust(servers, candidate, 1);
    }
    for (Candidate candidate : candidates) {
      if (candidate.willingness == NeighbourGraph.WILL_ALWAYS
          || count(servers, candidate, wantedCoverage) > 0) {
        add(candidate);
      }
    }
  }

  /** Step 3; null once every target is covered. */
  private @Nullable Candidate mostUseful() {
    Candidate best = null;
    int bestGain = 0;
    for (Candidate candidate : candidates) {
      int gain = candidate.selected ? 0 : count(coverage, candidate, wantedCoverage - 1);
      if (gain > 0 && (best == null || beats(candidate, gain, best, bestGain))) {
        best = candidate;
        bestGain = gain;
      }
    }
    return best;
  }

  private static boolean beats(Candidate one, int gain, Candidate other, int otherGain) {
    if (one.willingness != other.willingness) {
      return one.willingness > other.willingness;
    }
    if (gain != otherGain) {
      return gain > otherGain;
    }
    if (one.served.length != other.served.length) {
      return one.served.length > other.served.length;
    }
    return one.router < other.router;
  }

  /** Step 4. */
  private int[] withoutRedundant() {
    selected.sort(LEAST_WANTED_FIRST);
    IntArrayList kept = new IntArrayList();
    for (Candidate mpr : selected) {
      if (mpr.willingness == NeighbourGraph.WILL_ALWAYS
          || count(coverage, mpr, wantedCoverage) > 0) {
        kept.add(mpr.router);
      } else {
        adjust(coverage, mpr, -1);
      }
    }
    int[] routers = kept.toIntArray();
    Arrays.sort(routers);
    return routers;
  }

  private void add(Candidate candidate) {
    candidate.selected = true;
    selected.add(candidate);
    adjust(coverage, candidate, 1);
  }

  private static void adjust(int[] tally, Candidate candidate, int change) {
    for (int target : candidate.served) {
      tally[target] += change;
    }
  }

  /** How many of the candidate's targets have at most the given tally. */
  private static int count(int[] tally, Candidate candidate, int most) {
    int count = 0;
    for (int target : candidate.served) {
      count += tally[target] <= most ? 1 : 0;
    }
    return count;
  }
}
