package org.hopsim.runs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.hopsim.engine.RunFailedException;
import org.hopsim.runs.Hopsim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @Test
  void helpGoesToStandardOutputAndHasExamples() {
    assertThat(Hopsim.execute("--help").out())
        .contains("run", "check", "examples", "hopsim run popup");
    assertThat(Hopsim.execute("run", "--help").out()).contains("--set", "--cells", "Examples:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rnu popup|did you mean \"run\"",
        "run|SCENARIO",
        "run popup --jsno|--json",
        "run popup --cells 0|--cells: 0 is too small",
        "run popup --threads many|--threads: \"many\" is not a number",
        "check popup --positions-at 40|did you mean 40s",
        "check popop|did you mean \"popup\"",
        "check nowhere/a.conf|no file or bundled scenario",
        "examples popop|did you mean \"popup\"",
        "check popup --set seed|--set seed: write KEY=VALUE"
      })
  void aBadCommandLineIsRefusedWithAFix(String line, String fix) {
    assertThat(Hopsim.execute(line.split(" ")).refusal()).contains(fix);
  }

  @Test
  void noCommandGivesTheUsage() {
    assertThat(Hopsim.execute().refusal()).contains("Usage: hopsim");
  }

  @Test
  void everyExamplePrintsAsAFileThatMeansTheSame(@TempDir Path folder) throws IOException {
    List<String> names =
        Hopsim.execute("examples")
            .out()
            .lines()
            .filter(line -> !line.contains(" Study: "))
            .map(line -> line.split(" ")[0])
            .toList();
    assertThat(names).contains("popup", "reference");
    for (String name : names) {
      Path copy =
          Files.writeString(folder.resolve("copy.conf"), Hopsim.execute("examples", name).out());
      assertThat(Hopsim.check(copy).json()).isEqualTo(Hopsim.check(name).json());
      assertThat(Hopsim.positionsAt("99s", copy)).isEqualTo(Hopsim.positionsAt("99s", name));
    }
  }

  @Test
  void checkCountsAndPlaces() {
    JsonNode json =
        Hopsim.execute(
                "check",
                "reference",
                "--json",
                "--positions-at",
                "1s",
                "--set",
                "mobility.static.positions=[{name=a, x=1m, y=2.5m}, {name=b, x=3m, y=0m}]",
                "--set",
                "traffic.flows=[{src=a, dst=b, interval=1s}]")
            .json();
    assertThat(Stream.of("nodes", "flows", "contacts").map(key -> json.get(key).intValue()))
        .containsExactly(2, 1, 0);
    assertThat(json.get("positions")).hasToString("{\"a\":[1.0,2.5],\"b\":[3.0,0.0]}");
  }

  @Test
  void positionsAfterTheEndAreThoseOfALongerRun() {
    assertThat(Hopsim.positionsAt("900s", "popup"))
        .isEqualTo(Hopsim.positionsAt("900s", "popup", "duration=1000s"))
        .isNotEqualTo(Hopsim.positionsAt("400s", "popup"));
  }

  @Test
  void aProtocolsSettingCannotNameANodeThatIsNotThere() {
    assertThat(
            Hopsim.check("popup", "routing.olsrv2.willingness.routers=[{name=nobody}]").refusal())
        .contains("there is no node \"nobody\"");
  }

  @Test
  void otherFailuresExitWithOne() {
    StringWriter err = new StringWriter();
    Failures failures = new Failures(new PrintWriter(err));
    assertThat(failures.report(new CompletionException(new OutOfMemoryError()))).isEqualTo(1);
    assertThat(failures.report(new RunFailedException("a member was lost"))).isEqualTo(1);
    assertThat(err.toString())
        .contains("out of memory", "-Xmx", "a member was lost")
        .doesNotContain("\tat ");
  }

  @Test
  void aResultThatCannotBeWrittenIsAFailure() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThat(
            Main.execute(new PrintWriter(closed), new PrintWriter(new StringWriter()), "examples"))
        .isEqualTo(1);
  }
}
