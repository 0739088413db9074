package org.hopsim.runs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.engine.plugin.Plugins;
import picocli.CommandLine.Option;

/** The flag of every command that reads a scenario or computes a run. */
final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "FILE.jar",
      description = "Load the protocols in this jar. May be repeated.")
  List<Path> jars = new ArrayList<>();

  void load() {
    Plugins.load(jars);
  }
}
