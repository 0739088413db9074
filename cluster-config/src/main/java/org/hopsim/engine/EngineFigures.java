package org.hopsim.engine;

import java.util.List;

/** How a run was computed. None of this affects its outcome. */
public record EngineFigures(
    double wallSeconds,
    int members,
    int cells,
    int threads,
    long windows,
    long borderRounds,
    List<Integer> routersPerMember) {}
