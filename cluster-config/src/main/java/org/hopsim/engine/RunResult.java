package org.hopsim.engine;

import org.hopsim.node.ledger.Outcome;

/** What a run found, and how it was computed. */
public record RunResult(Outcome outcome, EngineFigures engine) {}
