package org.hopsim.runs.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopsim.runs.Hopsim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioErrorsTest {
  @TempDir Path folder;

  /** The text is the file's second line. */
  private Hopsim check(String line, String... assignments) throws IOException {
    return Hopsim.check(
        Files.writeString(folder.resolve("s.conf"), "# A test\n" + line + "\n"), assignments);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          durration = 5s                | durration: no such key; did you mean duration?
          radio { rnage = 5m }          | radio.rnage: no such key; did you mean radio.range?
          raido { range = 5m }          | raido: no such key; did you mean radio?
          protocol = god                | did you mean routing.protocol?
          routing { queue = 5 }         | did you mean radio.queue?
          mobility.on-time = 5s         | did you mean mobility.popup.on-time?
          mobility.popup.ontime = 5s    | did you mean mobility.popup.on-time?
          "radio.range" = 5m            | a dot is part of the key
          radio = 802.11a               | radio: this is a section
          duration { s = 5 }            | duration: this takes one value
          duration = 5                  | duration: 5 needs a unit; did you mean 5s?
          radio.range = 250s            | radio.range: "s" is not a unit for a length
          host-latency = 0s             | the nearest valid value is 1us
          nodes = 2000000               | the nearest valid value is 1000000
          routing.protocol = oslrv2     | did you mean "olsrv2"?
          mobility.model = pop-up       | did you mean "popup"?
          mobility.model = trace        | add mobility.file
          mobility.file = gone.txt      | mobility.file: there is no file
          mobility.file = C:\\a\\b.txt  | with / instead of
          mobility.file = run:1.txt     | put the value in double quotes
          radio.range = 250,5m          | write decimals with a point
          radio { range = 5m queue = 3 }| put a comma or a new line between two keys
          radio.standard = "802.11a     | a closing " is missing
          duration 5s                   | write key = value
          seed = ${nowhere}             | nowhere
          include "gone.conf"           | gone.conf to include
          include file("gone.conf")     | gone.conf to include
          include "s.conf"              | does a file include itself?
          traffic.flows = [5]           | write each item in braces
          traffic.flows = [{src = 0, dts = 1}]  | traffic.flows.dts: no such key; did you mean "dst"?
          traffic.flows = [{src = 0}]           | traffic.flows.dst: this needs a value
          traffic.flows = [{src = 0, dst = 0}]  | would send to itself
          traffic.flows = [{src = 0, dst = 50}] | no node "50"; the 50 nodes are 0, 1, 2, ... 49
          traffic.flows = [{src = 0, dst = 1}]  | give exactly one of rate
          traffic.flows = [{src = 0, dst = 1, size = 3kB, rate = 1kbps}] | send at most 2268 B
          traffic.flows = [{src = 0, dst = 1, stop = 0s}]      | later than start
          traffic.flows = [{src = 0, dst = 1, interval = 1ns}] | over 2 billion datagrams
          nodes = 3, mobility.static.positions = [{x = 0, y = 0}] | write 1 or auto
          area.width = 9m, mobility.static { layout = grid, spacing = 5m } | spans 35m
          """)
  void aFaultGetsFileLineAndFix(String line, String fix) throws IOException {
    assertThat(check(line).refusal())
        .startsWith("hopsim: " + folder.resolve("s.conf") + ":2: ")
        .contains(fix);
  }

  @Test
  void aFilesBufferingGivesWayToAProtocolThatCannotUseIt() throws IOException {
    Hopsim replaced = check("routing.buffering = l3", "routing.protocol=aodv");

    assertThat(replaced.json().get("buffering").asText()).isEqualTo("none");
    assertThat(replaced.warnings())
        .contains("s.conf:2: routing.buffering: this does not work under aodv");
    assertThat(
            check("routing.buffering = l3", "routing.protocol=olsr")
                .json()
                .get("buffering")
                .asText())
        .isEqualTo("l3");
    assertThat(check("", "routing.protocol=aodv", "routing.buffering=l3").refusal())
        .contains("set buffering = none");
    assertThat(check("routing { protocol = aodv, buffering = l3 }").refusal())
        .contains("set buffering = none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radio.rnage=5m                | did you mean radio.range?
          raido.range=5m                | did you mean radio?
          duration=60                   | did you mean 60s?
          radio=fast                    | this is a section
          traffic.flows=[{src=0, dts=1}]| did you mean "dst"?
          traffic.flows=[{src=0         | }
          traffic.flows.0.rate=5kbps    | give it whole
          """)
  void aFaultInAFlagNamesTheFlag(String assignment, String fix) throws IOException {
    assertThat(check("radio.queue = 5", assignment).refusal())
        .startsWith("hopsim: --set " + assignment + ": ")
        .contains(fix);
  }

  /** The URL is that of a file which exists, so only the refusal keeps it from being read. */
  @Test
  void includeTakesNoUrlAndNoResource() throws IOException {
    String url = Files.writeString(folder.resolve("base.conf"), "seed = 5").toUri().toString();
    for (String what :
        List.of("url(\"" + url + "\")", '"' + url + '"', "classpath(\"reference.conf\")")) {
      assertThat(check("include " + what).refusal()).contains("only local files");
      assertThat(check("", "radio={include " + what + "}").refusal()).contains("only local files");
    }
  }

  @Test
  void aFileThatTheModelWouldIgnoreIsRefused() throws IOException {
    Files.writeString(folder.resolve("m.txt"), "$node_(0) set X_ 1\n$node_(0) set Y_ 1");
    assertThat(check("mobility { model = popup, file = m.txt }").refusal())
        .contains("s.conf:2: mobility.file: the model popup reads no file");
  }

  @Test
  void anEmptyFileIsNotTakenForTheDefaults() throws IOException {
    assertThat(Hopsim.check(Files.createFile(folder.resolve("e.conf"))).refusal())
        .contains("e.conf: this file is empty");
  }

  @Test
  void endlessNestingIsRefused() throws IOException {
    assertThat(check("a = " + "[".repeat(100_000)).refusal()).contains("nested too deeply");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed = 2                            | there is no traffic
          radio.rts-threshold = 500B          | s.conf:2: radio.rts-threshold: this has no effect while radio.rts-cts is off
          routing.buffer.size = 5             | no effect while routing.buffering is none
          traffic.streams.rate = 1kbps        | no effect while traffic.streams.count is 0
          mobility.static.spacing = 5m        | mobility.static.spacing: this has no effect
          mobility.popup.on-time = 5s         | no effect, because popup is not chosen
          seed = null                         | s.conf:2: seed is null, so its default is used
          seed = ${?SEED}                     | environment variables are not read
          traffic.streams { count = 1, start = 1h }                   | before any stream starts
          traffic.flows = [{src = 0, dst = 1, start = 1h, rate = 1kbps}] | before 1 of the 1 flows can start
          """)
  void whatIsProbablyNotMeantGetsAWarning(String line, String warning) throws IOException {
    assertThat(check(line).warnings()).contains("hopsim: warning: ", warning);
  }

  @Test
  void anUnchosenModelMayKeepItsSettingsInAFileButNotInAFlag() {
    assertThat(Hopsim.check("popup").warnings()).isEmpty();
    assertThat(Hopsim.check("popup", "mobility.random-waypoint.speed=5m/s").warnings())
        .contains("random-waypoint is not chosen");
  }

  @Test
  void sectionsOfOtherModelsAndProtocolsMayStay() throws IOException {
    String line =
        "include \"popup\", mobility.random-waypoint.speed = 5m/s, routing.god.poll-interval = 1s";
    assertThat(check(line).warnings()).isEmpty();
  }

  @Test
  void aFlagThatAddsASourceOfTrafficSaysHowToReplaceInstead() {
    String flow = "traffic.flows=[{src=0, dst=1, rate=1kbps}]";
    Hopsim both = Hopsim.check("popup", flow);
    assertThat(both.warnings()).contains("also --set traffic.streams.count=0");
    assertThat(both.json().get("flows").intValue())
        .isEqualTo(Hopsim.check("popup").json().get("flows").intValue() + 1);
    assertThat(Hopsim.check("popup", flow, "traffic.streams.count=0").warnings()).isEmpty();
  }
}
