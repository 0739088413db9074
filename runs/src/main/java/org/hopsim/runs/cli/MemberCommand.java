package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;

import java.util.stream.Collectors;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.cluster.Endpoint;
import org.hopsim.engine.cluster.Member;
import org.hopsim.engine.cluster.Security;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.engine.wire.Build;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "member",
    description = "Be a member of a cluster, serving run after run until stopped.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hopsim member --bind 127.0.0.1:25520",
      "  hopsim member --bind 127.0.0.1:25521 --join 127.0.0.1:25520",
      "  hopsim run thousand --cluster 127.0.0.1:25520"
    })
final class MemberCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description =
          "Where to listen (default: ${DEFAULT-VALUE}). Beyond loopback this needs --tls or --insecure.")
  String bind = "127.0.0.1:25520";

  @Option(
      names = "--join",
      paramLabel = "HOST:PORT",
      description = "Any member of the cluster to join. Without it, a new cluster starts.")
  @Nullable String join;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use N threads; by default one per core.")
  String threads = "auto";

  @Mixin PluginOption plugins = new PluginOption();
  @Mixin SecurityOptions protection = new SecurityOptions();

  @Override
  public void run() {
    Security security = protection.security();
    Endpoint own = Endpoint.parse("--bind", bind);
    Endpoint seed = join == null ? null : Endpoint.parse("--join", join);
    if (seed != null && !seed.address().isLoopbackAddress() && own.address().isLoopbackAddress()) {
      throw new BadInputException(
          "--bind: the member at "
              + seed
              + " cannot reach "
              + own
              + "; give this machine's address on their network");
    }
    int count = Flags.countOrAuto("--threads", threads);
    plugins.load();
    Member member =
        Member.longLived(
            own, security, count > 0 ? count : Runtime.getRuntime().availableProcessors());
    if (seed == null) {
      member.found();
    } else {
      member.join(seed.toString());
    }
    requireNonNull(spec)
        .commandLine()
        .getErr()
        .println(
            "hopsim: member ready at "
                + member.address()
                + ", build "
                + Build.id()
                + Plugins.loaded().all().stream()
                    .map(plugin -> ", plugin " + plugin)
                    .collect(Collectors.joining()));
    member.awaitEnd();
  }
}
