package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.runs.cli.Main;

/** What a command gave, run in this JVM. */
public record Hopsim(int status, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  public static Hopsim execute(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Hopsim(status, out.toString(), err.toString());
  }

  /** {@code run --json}, with a {@code --set} for each assignment. */
  public static Hopsim run(Object scenario, String... assignments) {
    return withSettings(List.of("run", scenario.toString(), "--no-store"), assignments);
  }

  public static Hopsim check(Object scenario, String... assignments) {
    return withSettings(List.of("check", scenario.toString()), assignments);
  }

  public static JsonNode positionsAt(String time, Object scenario, String... assignments) {
    return withSettings(List.of("check", scenario.toString(), "--positions-at", time), assignments)
        .json()
        .get("positions");
  }

  private static Hopsim withSettings(List<String> command, String... assignments) {
    List<String> args = new ArrayList<>(command);
    args.add("--json");
    for (String assignment : assignments) {
      args.addAll(List.of("--set", assignment));
    }
    return execute(args.toArray(String[]::new));
  }

  /** The output of a command that must have succeeded. */
  public JsonNode json() {
    assertThat(status).as(err).isZero();
    try {
      return JSON.readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The message of a command that must have been refused as bad input. */
  public String refusal() {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }

  /** The standard error of a command that must have succeeded. */
  public String warnings() {
    assertThat(status).as(err).isZero();
    return err;
  }
}
