package org.hopsim.engine;

/** How to spread a run's work. Zero leaves the choice to the engine. */
public record EngineOptions(int cells, int threads) {
  public static final EngineOptions AUTOMATIC = new EngineOptions(0, 0);
}
