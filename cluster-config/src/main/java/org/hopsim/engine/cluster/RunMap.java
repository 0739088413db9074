package org.hopsim.engine.cluster;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Who takes part in a run. Place 0 is the coordinator's; member i has place i + 1, and a block of
 * neighbouring cells.
 *
 * @param coordinator the path of the actor that speaks for the coordinator
 * @param members their HOST:PORT
 */
record RunMap(String run, String coordinator, List<String> members, int cells) {
  static final int COORDINATOR = 0;

  int placeOfCell(int cell) {
    return 1 + (int) ((long) cell * Math.min(cells, members.size()) / cells);
  }

  List<Integer> cellsAt(int place) {
    return IntStream.range(0, cells).filter(cell -> placeOfCell(cell) == place).boxed().toList();
  }

  String pathOf(int place) {
    return place == COORDINATOR
        ? coordinator
        : Remoting.memberPath(members.get(place - 1)) + "/" + run;
  }
}
