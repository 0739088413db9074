package org.hopsim.protocols.common;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsim.api.Hash;
import org.jspecify.annotations.Nullable;

/** The links that leave one router, with their metrics, in order of router number. Immutable. */
public final class Adjacency {
  public static final Adjacency EMPTY = new Adjacency(new int[0]);

  /** What {@link #metricTo} gives where there is no link. */
  public static final int NO_LINK = 0;

  /** Router and metric in turn: one array keeps a router's links in one cache line or two. */
  private final int[] links;

  private Adjacency(int[] links) {
    this.links = links;
  }

  public int size() {
    return links.length / 2;
  }

  public boolean isEmpty() {
    return links.length == 0;
  }

  public int router(int index) {
    return links[2 * index];
  }

  public int metric(int index) {
    return links[2 * index + 1];
  }

  public int metricTo(int router) {
    for (int i = 0; i < size() && router(i) <= router; i++) {
      if (router(i) == router) {
        return metric(i);
      }
    }
    return NO_LINK;
  }

  /** The links from one index up to, but without, another. */
  public Adjacency slice(int from, int to) {
    return new Adjacency(Arrays.copyOfRange(links, 2 * from, 2 * to));
  }

  /** Folds the links into a hash. */
  public long fingerprint(long hash) {
    long result = hash;
    for (int value : links) {
      result = Hash.of(result, value);
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Adjacency adjacency && Arrays.equals(links, adjacency.links);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(links);
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(i -> router(i) + "=" + metric(i))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Collects links in rising order of router number. */
  public static final class Builder {
    private final IntArrayList links = new IntArrayList();

    public void add(int router, int metric) {
      if (metric <= 0 || (!links.isEmpty() && router <= links.getInt(links.size() - 2))) {
        throw new IllegalArgumentException("routers must rise, and metrics be positive");
      }
      links.add(router);
      links.add(metric);
    }

    public Adjacency build() {
      return new Adjacency(links.toIntArray());
    }
  }
}
