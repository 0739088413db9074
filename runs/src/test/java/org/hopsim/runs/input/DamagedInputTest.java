package org.hopsim.runs.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hopsim.api.BadInputException;
import org.hopsim.node.Scenario;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.scenario.ScenarioSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is done to a file, reading it gives a scenario or a message. */
class DamagedInputTest {
  private static final String SCRAPS = "\"{}[]$#;,.:=-+e09 \n\t\\()";
  private static final Map<String, String> FILES =
      Map.of(
          "s.conf",
          """
          duration = 9s, mobility { file = m }, radio.standard = "802.11a"
          traffic { flows = [{src = 0, dst = 1, rate = 1kbps}], streams { count = 1, length = [1s, 2s] } }
          """,
          "m",
          """
          $node_(0) set X_ 1.5; $node_(0) set Y_ 2
          $node_(1) set X_ 100; $node_(1) set Y_ 2
          $ns_ at 2.0 "$node_(1) setdest 10 20 3.5"
          """,
          "csv",
          "src,dst,start_s,stop_s,packet_bytes,packets_per_s\n0,1,0.5,8,64,4\n\"1\",0,1,2,64,4\n",
          "cbr",
          """
          set u [new Agent/UDP]; $ns attach-agent $node_(0) $u
          set n [new Agent/Null]; $ns attach-agent $node_(1) $n
          set c [new Application/Traffic/CBR]; $c set rate_ 64Kb; $c attach-agent $u
          $ns connect $u $n; $ns at 1 "$c start"
          """);

  private static Scenario load(Map<String, String> files, String traffic) {
    InputFiles input =
        path ->
            Optional.ofNullable(files.get(path.toString()))
                .map(text -> text.getBytes(StandardCharsets.UTF_8));
    return ScenarioSource.open("s.conf", input)
        .load(Overrides.parse(List.of("traffic.file=" + traffic)))
        .scenario();
  }

  @ParameterizedTest
  @CsvSource({"s.conf,csv", "m,csv", "csv,csv", "cbr,cbr"})
  void damageNeverCrashesAReader(String victim, String traffic) {
    assertThat(load(FILES, traffic).flows()).hasSizeGreaterThan(2);
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      Map<String, String> files = new HashMap<>(FILES);
      files.put(victim, damage(damage(FILES.get(victim), random), random));
      try {
        assertThat(load(files, traffic).nodes()).isPositive();
      } catch (BadInputException e) {
        assertThat(e)
            .as(files.get(victim))
            .hasMessageMatching("(?s)(s\\.conf|m|csv|cbr|--set .*):.*");
      }
    }
  }

  private static String damage(String text, Random random) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(3));
    return text.substring(0, from)
        + SCRAPS.charAt(random.nextInt(SCRAPS.length()))
        + text.substring(to);
  }
}
