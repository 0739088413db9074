package org.hopsim.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hopsim.runs.Hopsim;
import org.hopsim.support.PeerResults;
import org.hopsim.support.Prerequisites;

/** The peers' mobile inputs, played by hopsim. */
final class MobileInputs {
  private MobileInputs() {}

  /** One result for each of the peer's runs, with the same seed and as many datagrams sent. */
  static List<JsonNode> play(Path scenario, int speed, PeerResults peer) {
    Path inputs = Prerequisites.shared("peers/inputs");
    List<JsonNode> ours = new ArrayList<>();
    for (Map<String, String> row : peer.rows()) {
      String seed = row.get("seed");
      JsonNode result =
          Hopsim.run(
                  scenario,
                  "seed=" + seed,
                  "mobility.file=" + inputs.resolve("mobile-v" + speed + "-s" + seed + ".movement"),
                  "traffic.file=" + inputs.resolve("mobile-s" + seed + ".flows.csv"))
              .json();
      assertThat(result.get("sent").asText()).isEqualTo(row.get("sent"));
      ours.add(result);
    }
    return ours;
  }
}
