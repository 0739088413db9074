package org.hopsim.engine.cluster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.plugin.Plugins;

/**
 * A cluster of this JVM and children of it, over loopback. A child lives as long as its standard
 * input is open, so none outlives this JVM however it ends.
 */
public final class LocalCluster {
  private static final String ADDRESS_PREFIX = "member at ";
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private LocalCluster() {}

  /** Zero threads shares the machine's cores among the JVMs. */
  public static ClusterEngine start(int jvms, int threads) {
    int threadsEach =
        threads > 0 ? threads : Math.max(1, Runtime.getRuntime().availableProcessors() / jvms);
    List<Process> children = new ArrayList<>();
    Runnable stopChildren =
        () -> children.forEach(child -> child.destroyForcibly().onExit().join());
    try {
      for (int i = 1; i < jvms; i++) {
        children.add(startChild(threadsEach));
      }
      Member own = Member.temporary(threadsEach);
      List<String> addresses = gather(own, children);
      Greeter greeter = new Greeter(own.system(), Security.LOOPBACK_ONLY);
      return new ClusterEngine(
          own.system(),
          addresses.stream()
              .map(address -> ClusterEngine.host(greeter, address, PATIENCE))
              .toList(),
          () -> {
            own.system().terminate();
            stopChildren.run();
          });
    } catch (IOException | RuntimeException e) {
      stopChildren.run();
      throw e instanceof RunFailedException failure
          ? failure
          : new RunFailedException("cannot start the local cluster: " + e.getMessage());
    }
  }

  /**
   * A child, given its threads and its plugins: it takes the seed's address from its input, and
   * answers with its own.
   */
  public static void main(String[] arguments) throws IOException {
    // Ctrl-C reaches the children too, but the parent may need them for a last checkpoint.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> new CompletableFuture<Void>().join()));
    try {
      Plugins.load(Arrays.stream(arguments).skip(1).map(Path::of).toList());
      Member member = Member.temporary(Integer.parseInt(arguments[0]));
      System.out.println(ADDRESS_PREFIX + member.address());
      BufferedReader parent =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      String seed = parent.readLine();
      if (seed != null) {
        new Thread(() -> member.join(seed)).start();
        parent.transferTo(java.io.Writer.nullWriter());
      }
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static List<String> gather(Member own, List<Process> children) throws IOException {
    for (Process child : children) {
      child.getOutputStream().write((own.address() + "\n").getBytes(StandardCharsets.UTF_8));
      child.getOutputStream().flush();
    }
    own.found();
    List<String> addresses = new ArrayList<>(List.of(own.address()));
    for (Process child : children) {
      addresses.add(
          child
              .inputReader(StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.startsWith(ADDRESS_PREFIX))
              .findFirst()
              .orElseThrow(() -> new IOException("a member's JVM ended at once"))
              .substring(ADDRESS_PREFIX.length()));
    }
    return addresses;
  }

  private static Process startChild(int threads) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    // Memory and tuning flags carry over; a debugger's port or a recording's file cannot be shared.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            flag ->
                (flag.startsWith("-X") || flag.startsWith("-D"))
                    && !flag.contains("Recording")
                    && !flag.contains("ArchiveClassesAtExit"))
        .forEach(command::add);
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            LocalCluster.class.getName(),
            String.valueOf(threads)));
    Plugins.loaded().all().forEach(plugin -> command.add(plugin.path().toString()));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }
}
