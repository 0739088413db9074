package org.hopsim.runs.export.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;

import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.runs.export.Traced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
  @Test
  void aJourneyListsEachStepAndTheEnding() {
    Scenario scenario = Traced.chain();
    Journey journey = Journey.of(scenario, scenario.duration(), 0, 1);

    Outcome upToThere = Traced.run(scenario, journey);

    assertThat(
            journey
                .asText()
                .lines()
                .map(line -> line.replaceAll("\\d+\\.\\d+", "T").replaceAll(" +", " ").strip()))
        .containsExactly(
            "Datagram 0:1, 512 bytes from a to c",
            "time (s) node event",
            "T a made",
            "T a queued for b",
            "T a sent to b",
            "T b received from a",
            "T b queued for c",
            "T b sent to c",
            "T c received from b",
            "T c delivered",
            "Delivered after Ts and 2 hops.");
    assertThat(upToThere.total().sent()).as("the run stops before the next datagrams").isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "none, dropped, Dropped at =1+1 after 0s and 0 hops: the router had no route (no_route).",
    "l3, pending, 'Pending: still queued, buffered or in the air when the run ended.'"
  })
  void aJourneyThatGetsNowhereSaysWhy(String buffering, String fate, String ending) {
    Scenario scenario = Traced.chain("routing.buffering=" + buffering);
    Journey journey = Journey.of(scenario, scenario.duration(), 1, 0);

    Traced.run(scenario, journey);

    assertThat(journey.asJson()).containsEntry("fate", fate).containsEntry("ending", ending);
  }

  @Test
  void aDatagramOfASourceThatIsOffIsNeverMade() {
    Scenario scenario =
        Traced.scenario(
            "reference",
            "nodes=2, duration=5s, area { width = 100m, height = 100m }, mobility.model=popup",
            "mobility.popup { initially-on = 0, off-time = infinite }",
            "traffic.flows = [{src = 0, dst = 1, interval = 1s}]");
    Journey journey = Journey.of(scenario, scenario.duration(), 0, 2);

    Traced.run(scenario, journey);

    assertThat(journey.asText()).endsWith("Never made: its source was switched off at 2s.\n");
  }

  @Test
  void tablesAreThoseOfTheirTime() {
    Scenario scenario = Traced.chain();
    TablesAt atStart = new TablesAt(scenario, 0, 0);
    TablesAt later = new TablesAt(scenario, 0, millis(14_321));

    Traced.run(scenario, atStart, later);

    assertThat(atStart.asText()).startsWith("Router a at 0s\n").contains("routes\n  (empty)");
    assertThat(later.asText())
        .startsWith("Router a at 14.321s\n")
        .containsPattern("routes\n.*\n  b +b +1 .*\n  c +b +2 ");
  }
}
