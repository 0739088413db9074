package org.hopsim.protocols.common;

import java.util.Arrays;

/** A binary heap of routers by cost. A router may be in it more than once. */
final class RouterHeap {
  private long[] costs = new long[16];
  private int[] routers = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  long leastCost() {
    return costs[0];
  }

  void add(int router, long cost) {
    if (size == costs.length) {
      costs = Arrays.copyOf(costs, 2 * size);
      routers = Arrays.copyOf(routers, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && costs[(hole - 1) / 2] > cost) {
      move((hole - 1) / 2, hole);
      hole = (hole - 1) / 2;
    }
    costs[hole] = cost;
    routers[hole] = router;
  }

  int removeLeast() {
    int least = routers[0];
    int last = --size;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && costs[child + 1] < costs[child]) {
        child++;
      }
      if (costs[child] >= costs[last]) {
        break;
      }
      move(child, hole);
      hole = child;
    }
    move(last, hole);
    return least;
  }

  private void move(int from, int to) {
    costs[to] = costs[from];
    routers[to] = routers[from];
  }
}
