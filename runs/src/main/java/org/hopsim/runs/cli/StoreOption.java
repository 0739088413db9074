package org.hopsim.runs.cli;

import java.util.stream.Collectors;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.store.StoreLocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of every command that uses stored runs. */
final class StoreOption {
  private static final String USUAL = "hopsim.db";

  @Option(
      names = "--store",
      paramLabel = "FILE|JDBC_URL",
      description =
          "The SQLite file or jdbc:postgresql: URL that runs are kept in; by default "
              + USUAL
              + ".")
  @Nullable String given;

  StoreLocation location() {
    return StoreLocation.parse(given == null ? USUAL : given);
  }

  /** Creates nothing. */
  Store open() {
    return Store.open(location());
  }

  /** Ready to paste into a shell, except that it holds no password. */
  String resumeCommand(String run) {
    String command =
        "hopsim resume "
            + run
            + Plugins.loaded().all().stream()
                .map(plugin -> " --plugin " + quoted(plugin.path().toString()))
                .collect(Collectors.joining());
    if (given == null) {
      return command;
    }
    return command
        + " --store "
        + quoted(location().toString())
        + (location().hasSecret() ? "   # with the password added, or in PGPASSWORD" : "");
  }

  private static String quoted(String name) {
    return name.matches("[\\w./:+-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
  }
}
