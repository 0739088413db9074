package org.hopsim.runs.study;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopsim.runs.support.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

class StudyReportTest {
  private static final String HOSTILE = "</title><script>document.title='run'</script> & co";

  private static final String STUDY =
      StudyFiles.SMALL.replace("plain", "\"<b>plain\"")
          + """
          title = "%1$s"
          figures = [
            { name = curves, title = "%1$s", y = delivery_ratio, y-range = [0, 100] }
            { name = bars, x = variant, pool = nodes, y = [delivered, pending, drops_no_route], y-label = Fates }
            { name = logs, y = sent, x-scale = log, y-scale = log, where.variant = buffered }
          ]
          claims = [{ id = C1, claim = "%1$s", metric = sent, checks = [{ same = [buffered, "<b>plain"] }] }]
          """
              .formatted(HOSTILE);

  @Test
  void thePageStandsAloneAndShowsWhatTheTablesHold(@TempDir Path folder) throws IOException {
    StudyFiles files = new StudyFiles(folder);
    files.run(STUDY).json();

    try (Browser browser = new Browser()) {
      browser.open(Files.copy(files.output("report.html"), folder.resolve("alone.html")));
      assertThat(browser.problems()).isEmpty();
      assertThat(browser.driver().getTitle()).isEqualTo(HOSTILE);
      assertThat(browser.findAll("script, [src], h1 *")).isEmpty();
      assertThat(texts(browser, ".axis-label"))
          .containsExactly(
              "Delivery ratio (%)",
              "nodes", "Fates (datagrams)", "Variant", "Sent (datagrams)", "nodes");
      assertThat(texts(browser, ".legend"))
          .containsExactly(
              "<b>plain", "buffered", "Delivered", "Pending at the end", "Dropped: no route");
      assertThat(browser.findAll(".error-bar")).hasSize(4 + 6 + 2);
      assertThat(texts(browser, "#claims tbody tr > *"))
          .startsWith("C1", HOSTILE)
          .endsWith("reproduced");
      assertThat(texts(browser, ".settings td")).contains("6, 12", "routing.buffering = l3");
      assertThat(
              browser.script(
                  """
                  return [...document.querySelectorAll('svg text')].filter(text => {
                    const box = text.getBoundingClientRect(), frame = text.closest('svg').getBoundingClientRect();
                    return box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
                  }).map(text => text.textContent).join()"""))
          .isEmpty();

      browser.open(files.output("curves.svg"));
      assertThat(browser.findAll("parsererror")).isEmpty();
      List<String> drawn =
          List.of(
              browser
                  .script(
                      """
                  const tick = name => [...document.querySelectorAll('text')].find(text => text.textContent === name)
                      .previousElementSibling.getBBox().y;
                  return [...document.querySelectorAll('.series [transform]')]
                      .map(marker => (tick('0') - marker.transform.baseVal[0].matrix.f) / (tick('0') - tick('100'))).join()""")
                  .split(",", -1));
      assertThat(files.table("summary.csv"))
          .filteredOn(row -> "delivery_ratio".equals(row.get("metric")))
          .map(row -> Double.parseDouble(requireNonNull(row.get("mean"))))
          .zipSatisfy(
              drawn,
              (mean, height) ->
                  assertThat(Double.parseDouble(height)).isCloseTo(mean, within(1e-4)));
    }
  }

  private static List<String> texts(Browser browser, String selector) {
    return browser.findAll(selector).stream().map(WebElement::getText).toList();
  }
}
