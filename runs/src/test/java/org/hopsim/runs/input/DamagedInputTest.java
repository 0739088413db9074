package org.hopsim.runs.input;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.hopsim.api.BadInputException;
import org.hopsim.node.Scenario;
import org.hopsim.runs.TestFiles;
import org.hopsim.runs.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is done to a file, reading it gives a scenario or a message. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedInputTest {
  private static final int ROUNDS = 300;
  private static final String SCRAPS = "\"{}[]$#;,.:=-+e09 \n\t\\()<>/&!";
  private static final List<String> WORDS =
      List.of(
          "",
          "-1",
          "0",
          "1e999",
          "1e-999",
          "99999999999999999999",
          "999999999",
          "NaN",
          "1,250",
          "null",
          "auto",
          "é");
  private static final Pattern WORD = Pattern.compile("[\\w.]+");
  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry(
              "s.conf",
              """
          duration = 9s, mobility { file = m }, radio.standard = "802.11a", seed = ${radio.queue}
          traffic { flows = [{src = 0, dst = 1, rate = 1kbps}], streams { count = 1, length = [1s, 2s] } }
          """),
          Map.entry(
              "m",
              """
          $node_(0) set X_ 1.5; $node_(0) set Y_ 2
          $node_(1) set X_ 100; $node_(1) set Y_ 2; $node_(1) set Z_ 0
          $ns_ at 2.0 "$node_(1) setdest 10 20 3.5"
          $ns_ at 4.0 "$node_(1) setdest 10 20 7 3.5"
          """),
          Map.entry(
              "activity",
              "$ns_ at 1.0 \"$g(0) start\"; # SUMO-ID: a\n$ns_ at 5.0 \"$g(0) stop\"\n"),
          Map.entry("b.movements", "0.0 1.5 2 4 10 20 9 30 40\n2 5 5 8.5 50 50\n"),
          Map.entry("b.params", "model=RandomWaypoint\nduration=9.0\nnn=2\nJ=2D\n"),
          Map.entry("3d", "#3D\n0 1.5 2 0 4 10 20 5\n2 5 5 1\n"),
          Map.entry("disaster", "0 0 0 0 5 9 0 2 9 9 0 1 0 5 5 0 9 5 2 0 ".replace(' ', '\n')),
          Map.entry("one", "0 9 0 99 0 99\n0 0 1.5 2\n0 1 5 5\n9 0 9 9\n9 1 7 7\n"),
          Map.entry(
              "fcd",
              """
          <?xml version="1.0"?><!-- <fcd-output.geo value="true"/> --><fcd-export>
          <timestep time="0.00"><vehicle id="0" x="8.01" y="50.01"/></timestep>
          <timestep time="00:00:02"><vehicle id="0" x="8.02" y="50.01" z="1"/><person id="1" x="8" y="50"/></timestep>
          <timestep time="3"/></fcd-export>
          """),
          Map.entry(
              "csv",
              "src,dst,start_s,stop_s,packet_bytes,packets_per_s\n0,1,0.5,8,64,4\n\"1\",0,1,2,64,4\n"),
          Map.entry("events", "0.5 CONN 0 1 up\n1 C M1 p0 p1 10k 5\n2 C M2 1 0 64\n"),
          Map.entry("created", "1.0 M1 5000 p0 p1 300 N\n2.0 M2 64 p1 p0 n/a Y\n"),
          Map.entry(
              "cbr",
              """
          set u [new Agent/UDP]; $ns attach-agent $node_(0) $u
          set n [new Agent/Null]; $ns attach-agent $node_(1) $n
          set c [new Application/Traffic/CBR]; $c set rate_ 64Kb; $c attach-agent $u
          $ns connect $u $n; $ns at 1 "$c start"
          """),
          Map.entry(
              "study",
              """
          scenario = s.conf, repetitions = 2, define.far = 300m
          variants = [{name = a, set.routing.protocol = god}, {name = b}]
          sweep { radio.range = [250m, ${define.far}] }
          figures = [{name = f, y = sent}]
          claims = [{id = C1, claim = same, metric = sent, checks = [{same = [a, b]}]}]
          """));

  private final TestFiles files = new TestFiles();
  private final Random random = new Random(1);

  @BeforeEach
  void addFiles() {
    FILES.forEach(files::with);
  }

  @ParameterizedTest
  @CsvSource({
    "s.conf,traffic.file=csv",
    "m,mobility.file=m",
    "activity,mobility.trace.activity-file=activity",
    "b.movements,mobility.file=b.movements",
    "b.params,mobility.file=b.movements",
    "3d,mobility.file=3d",
    "disaster,mobility.file=disaster",
    "one,mobility.file=one",
    "fcd,mobility.file=fcd",
    "csv,traffic.file=csv",
    "cbr,traffic.file=cbr",
    "events,traffic.file=events",
    "created,traffic.file=created"
  })
  void damageNeverCrashesAReader(String victim, String assignment) {
    tryDamaged(victim, () -> assertPlayable(files.load("s.conf", assignment).scenario()));
  }

  @Test
  void norTheReaderOfStudies() {
    tryDamaged("study", () -> assertThat(Study.read("study", files).declared()).isNotEmpty());
  }

  @Test
  void norTheDecoderOfPackedOrWideText() throws IOException {
    byte[] wide = requireNonNull(FILES.get("fcd")).getBytes(StandardCharsets.UTF_16);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(wide);
    }
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] whole = round % 2 == 0 ? wide : packed.toByteArray();
      byte[] bytes =
          Arrays.copyOf(whole, whole.length - random.nextInt(2) * random.nextInt(whole.length));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      files.with("fcd", bytes);
      refused +=
          isRefused(
                  () -> assertPlayable(files.load("s.conf", "mobility.file=fcd").scenario()),
                  "round " + round)
              ? 1
              : 0;
    }
    assertThat(refused).isBetween(ROUNDS / 2, ROUNDS);
  }

  private void tryDamaged(String victim, Runnable reading) {
    reading.run();
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(requireNonNull(FILES.get(victim)));
      text = random.nextBoolean() || text.isEmpty() ? text : damage(text);
      files.with(victim, text);
      refused += isRefused(reading, text) ? 1 : 0;
    }
    assertThat(refused)
        .as("some damage is noticed, and some is harmless")
        .isStrictlyBetween(0, ROUNDS);
  }

  private static boolean isRefused(Runnable reading, String input) {
    try {
      reading.run();
      return false;
    } catch (RuntimeException e) {
      assertThat(e)
          .as(input)
          .isInstanceOf(BadInputException.class)
          .hasMessageMatching("(?s)([\\w.]+|--set .*):.*");
      return true;
    }
  }

  private static void assertPlayable(Scenario scenario) {
    assertThat(scenario.trajectories())
        .isNotEmpty()
        .allMatch(
            node -> Double.isFinite(node.xAt(0) + node.xAt(seconds(5)) + node.yAt(seconds(5))));
    assertThat(scenario.flows())
        .allMatch(
            flow ->
                flow.start() <= flow.stop()
                    && flow.payloadBytes() > 0
                    && Double.isFinite(flow.packetsPerSecond()));
  }

  /** Changes a character or a word, cuts the text short, or repeats a piece of it. */
  private String damage(String text) {
    int from = random.nextInt(text.length());
    String before = text.substring(0, from);
    Matcher word = WORD.matcher(text);
    return switch (random.nextInt(6)) {
      case 0 -> before;
      case 1 -> before + text.substring(random.nextInt(text.length()));
      case 2, 3 ->
          word.find(from)
              ? text.substring(0, word.start())
                  + WORDS.get(random.nextInt(WORDS.size()))
                  + text.substring(word.end())
              : text;
      default ->
          before
              + SCRAPS.charAt(random.nextInt(SCRAPS.length()))
              + text.substring(Math.min(text.length(), from + random.nextInt(3)));
    };
  }
}
