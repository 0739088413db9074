package org.hopsim.runs.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Names from a trace and a study stay text in every file that the study writes. */
class HostileNamesTest {
  private static final String SCRIPT = "<script>alert(1)</script>";

  @Test
  void namesStayText(@TempDir Path folder) throws Exception {
    StudyFiles files = new StudyFiles(folder);
    files.write(
        "fcd.xml",
        """
        <fcd-export><timestep time="0">
        <vehicle id="&lt;script>alert(1)&lt;/script>" x="200" y="0"/><vehicle id="=1+1" x="300" y="0"/>
        </timestep></fcd-export>""");
    files
        .run(
            """
            repetitions = 2
            set { duration = 3s, mobility.file = fcd.xml, traffic.flows = [{src = "%1$s", dst = "=1+1", interval = 1s}] }
            experiments = [
              { name = all, variants = [{name = "%1$s"}, {name = "=1+1"}]
                sweep = [{name = who, label = "%1$s", values = [
                  {value = "@SUM(A1)", set.radio.queue = 5}, {value = "%1$s", set.radio.queue = 6}]}] }
              { name = one }
            ]
            metrics = [{name = twice, label = "%1$s", formula = "2 * sent"}]
            figures = [{name = bars, experiment = all, x = who, y = twice}]
            map { experiment = one, around = "%1$s", radius = 300m, ring-width = 10m }
            """
                .formatted(SCRIPT))
        .json();

    for (String table : List.of("runs.csv", "summary.csv")) {
      assertThat(files.column(table, "variant")).contains("'=1+1", SCRIPT);
      assertThat(files.column(table, "who")).contains("'@SUM(A1)", SCRIPT);
    }
    for (String picture : List.of("bars.svg", "map.svg")) {
      Document svg =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(files.output(picture).toFile());
      assertThat(svg.getElementsByTagName("script").getLength()).isZero();
      assertThat(svg.getDocumentElement().getTextContent()).contains(SCRIPT);
    }
    assertThat(Files.readString(files.output("report.html")))
        .contains("&lt;script&gt;")
        .doesNotContain("<script");
  }
}
