package org.hopsim.runs.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.TestFiles;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.trace.NamedNodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is too large, too deep or not local is refused with a message. */
class InputLimitsTest {
  @TempDir Path folder;

  private String refusal(String command, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("s.conf"), text);
    return Hopsim.execute(command, file.toString()).refusal();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  static Stream<Arguments> explosiveHocon() {
    return Stream.of(
        Arguments.of("a {".repeat(3000) + "}".repeat(3000), "nested too deeply"),
        Arguments.of("a = " + "[".repeat(100_000), "nested too deeply"),
        Arguments.of("a.".repeat(3000) + "a = 1", "nested too deeply"),
        Arguments.of(lines(3000, i -> "a" + i + " = ${a" + (i + 1) + "}"), "nested too deeply"),
        Arguments.of(lines(3000, i -> "a" + (i + 1) + " = ${a" + i + "}"), "nested too deeply"),
        Arguments.of(
            "a0 = x\n" + lines(40, i -> "a%s = ${a%2$s}${a%2$s}".formatted(i + 1, i)),
            "over 50 MB"),
        Arguments.of(
            "d.a0 = x\n"
                + lines(40, i -> "d { a%s = [${d.a%2$s}, ${d.a%2$s}] }".formatted(i + 1, i)),
            "over 50 MB"),
        Arguments.of("a = x\n" + "a = ${a}${a}\n".repeat(40), "over 50 MB"));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("explosiveHocon")
  void hoconThatWouldExplodeIsRefused(String text, String message) throws IOException {
    assertThat(refusal("check", text)).containsPattern("s.conf:\\d+: ").contains(message);
    assertThat(refusal("study", text)).contains(message);
  }

  @Test
  void aFlagHasTheSameLimits() {
    assertThat(Hopsim.check("reference", "traffic.flows=" + "[".repeat(5000)).refusal())
        .contains("nested too deeply");
  }

  @Test
  void ordinaryUseOfSubstitutionsAndBracketsInTextIsWithinTheLimits() {
    String text =
        "# "
            + "{".repeat(200)
            + "\nmobility.static.positions = [{name = \""
            + "[".repeat(200)
            + "\", x = 0m, y = 0m}]\n"
            + lines(
                60,
                i ->
                    "mobility.static.positions = ${mobility.static.positions} [{x = ${radio.range}, y = 1.5m}]");
    assertThat(new TestFiles().with("s", text).load("s").scenario().nodes()).isEqualTo(61);
  }

  @Test
  void aFileOfOverAGigabyteIsRefusedUnread() throws IOException {
    Path file = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1_000_000_001);
    }
    assertThat(Hopsim.check("reference", "mobility.file=" + file).refusal()).contains("over 1 GB");
  }

  @Test
  void soIsOneThatUnpacksToMore() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(new byte[1_000_000]);
    }
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    for (int i = 0; i < 3000; i++) {
      member.writeTo(bomb);
    }
    assertThatThrownBy(() -> new TestFiles().with("m.gz", bomb.toByteArray()).movement("m.gz"))
        .hasMessageContaining("m.gz: this is over 1 GB, unpacked");
  }

  @Test
  void aTraceIsRefusedAtTheLineWithOneNodeTooMany() {
    NamedNodes<String> nodes = new NamedNodes<>();
    IntConsumer mention =
        node -> nodes.get(Integer.toString(node), new Line("m", node + 1L), () -> "");
    IntStream.range(0, Stage.MAX_NODES).forEach(mention);
    mention.accept(0);
    assertThatThrownBy(() -> mention.accept(Stage.MAX_NODES))
        .hasMessageStartingWith("m:1000001: ")
        .hasMessageContaining("limit");
  }

  @Test
  void neitherAnIncludeNorXmlReachesAServer() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/base.conf";
      for (String form :
          List.of(
              "\"@\"", "url(\"@\")", "required(url(\"@\"))", "file(\"@\")", "classpath(\"@\")")) {
        String include = "include " + form.replace("@", url);
        assertThat(refusal("check", include)).contains("include");
        assertThat(refusal("study", include)).contains("include");
        assertThat(Hopsim.check("reference", "radio={" + include + "}").refusal())
            .contains("include");
      }
      String fcd = "<timestep time='0'><vehicle id='a' x='500' y='0'/></timestep></fcd-export>";
      for (String doctype :
          List.of(
              "SYSTEM '@'",
              "[<!ENTITY e SYSTEM '@'>]",
              "[<!ENTITY % e SYSTEM '@'> %e;]",
              "[<!ENTITY e 'x'>]")) {
        String xml = "<!DOCTYPE fcd-export " + doctype.replace("@", url) + "><fcd-export>&e;" + fcd;
        assertThatThrownBy(() -> new TestFiles().with("m", xml).movement("m"))
            .hasMessageContaining("m:1: a DOCTYPE");
      }
      String withSchema = "<fcd-export xsi:noNamespaceSchemaLocation='" + url + "'>" + fcd;
      assertThat(new TestFiles().with("m", withSchema).movement("m").names()).containsExactly("a");
      assertThat(requests).hasValue(0);

      URI.create(url).toURL().openStream().close();
      assertThat(requests).as("the server does count").hasValue(1);
    } finally {
      server.stop(0);
    }
  }
}
