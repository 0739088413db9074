package org.hopsim.runs.cli;

import java.util.Optional;
import java.util.function.Supplier;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.cluster.ClusterEngine;
import org.hopsim.engine.cluster.Endpoint;
import org.hopsim.engine.cluster.LocalCluster;
import org.hopsim.engine.cluster.Security;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that put work on other JVMs. */
final class ClusterOptions {
  private static final int MAX_LOCAL_JVMS = 64;

  @Option(
      names = "--local-cluster",
      paramLabel = "N",
      description = "Use N JVMs in all on this machine, and stop them afterwards.")
  @Nullable String localJvms;

  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      description = "Use the cluster that has a member at this address.")
  @Nullable String seed;

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description =
          "With --cluster: where members reach this process. By default a free port on the address that leads to them.")
  @Nullable String bind;

  @Mixin SecurityOptions protection = new SecurityOptions();

  /**
   * Checks the flags, and returns how to open the cluster that they name, if any.
   *
   * @param threads for each JVM of a local cluster; zero shares the cores among them
   */
  Optional<Supplier<ClusterEngine>> opener(int threads) {
    if (seed == null) {
      if (bind != null || protection.given()) {
        throw new BadInputException(
            "--bind, --tls and --insecure apply only to --cluster HOST:PORT; add that, or leave them out");
      }
      return Optional.ofNullable(localJvms)
          .map(
              count ->
                  Flags.of("--local-cluster", count).integer("--local-cluster", 1, MAX_LOCAL_JVMS))
          .map(jvms -> () -> LocalCluster.start(jvms, threads));
    }
    if (localJvms != null) {
      throw new BadInputException(
          "--cluster and --local-cluster contradict each other; leave one out");
    }
    Endpoint member = Endpoint.parse("--cluster", seed);
    Endpoint own = bind == null ? null : Endpoint.parse("--bind", bind);
    Security security = protection.security();
    security.permit("--cluster", member);
    return Optional.of(() -> ClusterEngine.connect(member, own, security));
  }
}
