package org.hopsim.runs.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that prints a stored run's result. */
final class StoredRunOptions {
  @Parameters(paramLabel = "RUN", description = "An id, a unique prefix of one, or last.")
  String run = "";

  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  boolean json;

  @Mixin StoreOption store = new StoreOption();
}
