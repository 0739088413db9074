package org.hopsim.runs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.cluster.Endpoint;
import org.hopsim.engine.cluster.Security;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.HopsimProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Members and their clients as separate processes, on loopback. */
class ClusterCommandsTest {
  private static final String READY = "member ready at (\\S+),";
  private static final String MEMBER = "member --bind 127.0.0.1:0 --threads 1";
  private static final String[] SMALL = {"duration=10s", "host-latency=5ms"};
  private static final String RUN =
      "run popup --no-store --json --set " + String.join(" --set ", SMALL);
  private static final Map<String, String> PASSWORD =
      Map.of("HOPSIM_TLS_PASSWORD", "test password");

  @TempDir Path folder;
  private final List<HopsimProcess> started = new ArrayList<>();

  @AfterEach
  void stopAll() {
    started.forEach(HopsimProcess::close);
  }

  private HopsimProcess start(String command) throws IOException {
    return start(command, "");
  }

  private HopsimProcess start(String command, String moreClassPath) throws IOException {
    started.add(HopsimProcess.start(folder, command, moreClassPath, PASSWORD));
    return started.get(started.size() - 1);
  }

  private void makeKey(String file) throws IOException, InterruptedException {
    Process keytool =
        new ProcessBuilder(
                HopsimProcess.jdkTool("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=hopsim",
                "-keystore",
                folder.resolve(file).toString(),
                "-storepass",
                PASSWORD.get("HOPSIM_TLS_PASSWORD"))
            .start();
    assertThat(keytool.waitFor()).isZero();
  }

  @Test
  void membersServeRunAfterRunOverTlsAndKeepOthersOut() throws Exception {
    makeKey("ours.p12");
    makeKey("theirs.p12");
    Files.writeString(
        Files.createDirectories(folder.resolve("other/org/hopsim")).resolve("changed.conf"), "");
    String seed = start(MEMBER + " --tls ours.p12").awaitMessage(READY);
    // The stranger trusts us, so only our side can be what stops it.
    HopsimProcess stranger =
        start(MEMBER + " --tls theirs.p12 --tls-trust ours.p12 --join " + seed);
    start(MEMBER + " --tls ours.p12 --join " + seed).awaitMessage(READY);

    for (int runSeed : List.of(1, 2)) {
      JsonNode result =
          start(RUN + " --set seed=" + runSeed + " --tls ours.p12 --cluster " + seed)
              .finish()
              .json();

      assertThat(result.get("digest"))
          .isEqualTo(
              Hopsim.run("popup", SMALL[0], SMALL[1], "seed=" + runSeed).json().get("digest"));
      assertThat(result.at("/engine/routers_per_member"))
          .hasSize(2)
          .allMatch(routers -> routers.asInt() > 0);
    }
    Hopsim otherBuild = start(MEMBER + " --tls ours.p12 --join " + seed, "other").finish();
    assertThat(otherBuild.status()).isEqualTo(1);
    assertThat(otherBuild.err()).contains("different build");
    assertThat(stranger.finish().status()).isEqualTo(1);
    assertThat(stranger.finish().err()).contains("trusts the other's certificate");
  }

  @Test
  void aLocalClusterEndsWithTheProcessThatStartedIt() throws Exception {
    HopsimProcess run =
        start("run popup --no-store --set duration=100000s --local-cluster 2 --verbose");
    run.awaitMessage("(Received InitJoin)");
    List<ProcessHandle> children = run.process().children().toList();

    run.close();

    assertThat(children)
        .singleElement()
        .satisfies(child -> assertThat(child.onExit()).succeedsWithin(Duration.ofMinutes(1)));
  }

  /** The rule alone is asked, so no socket is opened even if it is broken. */
  @Test
  void anAddressBeyondLoopbackNeedsTlsOrTheOptOut() {
    Endpoint forDocumentation = Endpoint.parse("--bind", "192.0.2.1:25520");

    Security.INSECURE.permit("--bind", forDocumentation);
    assertThatThrownBy(() -> Security.LOOPBACK_ONLY.permit("--bind", forDocumentation))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("add --tls FILE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "member --bind 0.0.0.0:25520 | give one of the machine's own",
        "member --bind 127.0.0.1 | is not HOST:PORT",
        "member --bind 127.0.0.1:0 --tls a.p12 --insecure | contradict",
        "run popup --no-store --local-cluster 0 | nearest valid value is 1",
        "run popup --no-store --local-cluster 2 --cluster 127.0.0.1:1 | contradict",
        "run popup --no-store --insecure | apply only to --cluster"
      })
  void badFlagsAreRefusedWithTheFix(String command, String message) {
    assertThat(Hopsim.execute(command.split(" ")).refusal()).contains(message);
  }
}
