package org.hopsim.runs.export.player;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.TrafficFigures;
import org.hopsim.runs.export.Traced;
import org.hopsim.runs.support.Browser;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

/** The page, used in a browser as a person would use it. */
class PlayerTest {
  private static @Nullable Browser shared;

  @TempDir Path folder;

  @AfterAll
  static void closeBrowser() {
    if (shared != null) {
      shared.close();
    }
  }

  @AfterEach
  void theConsoleIsSilent() {
    assertThat(shared == null ? List.of() : shared.problems()).isEmpty();
  }

  @Test
  void atTheEndItsCountsAreTheResultsEvenWhenThinned() throws IOException {
    Scenario scenario = Traced.rough();
    TrafficFigures total = open(scenario, new PageBudget(500, 100, 300, 50, 60_000)).total();
    assertThat(text("#sent")).isEqualTo("0");

    browser().find("#scrub").sendKeys(Keys.END);
    nextFrame();

    assertThat(text("#clock")).isEqualTo("20.00 s");
    assertThat(Stream.of("#sent", "#delivered", "#under-way").map(PlayerTest::count))
        .containsExactly(total.sent(), total.delivered(), total.pending());
    total
        .drops()
        .forEach(
            (reason, count) ->
                assertThat(text("#reasons").replace(",", "")).contains(reason + " " + count));
    assertThat(text("#notes"))
        .contains("every 1s", "cut short", "first flows")
        .containsPattern("sample of \\d+ of the [\\d,]+ hops");
    assertThat(Integer.parseInt(browser().script("return player.recording.hops.times.length")))
        .isBetween(250, 300);
    assertThat(Files.size(folder.resolve("run.html"))).isLessThan(120_000);
  }

  @Test
  void onAContactTraceLinesAreContactsEvenIfBrief() throws IOException {
    Path trace = Files.writeString(folder.resolve("trace"), "0 1 0 5\n1 2 10.2 10.3\n");
    String file = "mobility.file = " + ConfigUtil.quoteString(trace.toString());
    open(
        Traced.scenario("reference", file, "duration = 20s", "routing.protocol = epidemic"),
        new PageBudget(60, 100, 300, 50, 60_000));

    String links =
        "const r = player.recording; return r.linksOf(r.moments[r.momentAt(arguments[0])]).join()";
    assertThat(Stream.of(4, 5, 10, 11).map(time -> browser().script(links, time)))
        .containsExactly("0,1", "", "1,2", "");
    assertThat(text("#legend")).contains("in contact");
  }

  @Test
  void itPlaysAtTheChosenSpeedAndPauses() throws IOException {
    open(Traced.chain(), PageBudget.USUAL);

    browser().find("#play").click();
    nextFrame();
    browser().find("#play").click();
    nextFrame();
    String paused = browser().script("return player.time");
    nextFrame();
    assertThat(browser().script("return player.time")).isEqualTo(paused).isNotEqualTo("0");

    browser().find("#speed option[value='10000']").click();
    browser().find("#play").click();
    nextFrame();
    nextFrame();
    assertThat(text("#clock")).isEqualTo("20.00 s");
    assertThat(text("#play")).isEqualTo("Play");
  }

  @Test
  void eachLayerIsDrawnAndARouterShowsItsTables() throws IOException {
    open(Traced.chain("routing { buffering = l3, buffer.size = 2 }"), PageBudget.USUAL);
    browser().script("player.seek(18.2)");
    nextFrame();

    assertThat(browser().script("return player.recording.moments[1820].routes"))
        .isEqualTo("[[0, 0, 1, 2], [1, 4]]");
    assertThat(browser().script("return player.map.links.pairs")).isEqualTo("[0, 1, 1, 2]");
    for (String layer : List.of("packets", "drops", "routes", "buffers", "links")) {
      String with = browser().script("return player.map.canvas.toDataURL()");
      browser().find("#show-" + layer).click();
      nextFrame();
      assertThat(with.equals(browser().script("return player.map.canvas.toDataURL()")))
          .as(layer)
          .isFalse();
    }

    clickRouter(0);
    browser().find("#tables details:nth-of-type(6) summary").click();
    browser().find("#tables details:nth-of-type(6) td");
    assertThat(text("#router")).isEqualTo("a is on at (0, 0) m, with 0 buffered");
    assertThat(text("#tables details:nth-of-type(6)")).containsPattern("\nc b 2 ");

    clickRouter(4);
    assertThat(text("#router")).isEqualTo("=1+1 is on at (900, 0) m, with 2 buffered");
    clickRouter(3);
    assertThat(text("#router")).startsWith("</script><b>far is on");
  }

  private Outcome open(Scenario scenario, PageBudget budget) throws IOException {
    Path page = folder.resolve("run.html");
    if (shared == null) {
      shared = new Browser();
    }
    Outcome outcome =
        Traced.write(
            scenario,
            page,
            file -> new PlayerExport("run", scenario, Traced.all(scenario), budget, file));
    shared.open(page);
    return outcome;
  }

  private static void clickRouter(int node) {
    Rectangle map = browser().find("#map").getRect();
    int x =
        Integer.parseInt(browser().script("return Math.round(player.map.x[arguments[0]])", node));
    int y =
        Integer.parseInt(browser().script("return Math.round(player.map.y[arguments[0]])", node));
    new Actions(browser().driver()).moveToLocation(map.x + x, map.y + y).click().perform();
    nextFrame();
  }

  private static void nextFrame() {
    browser()
        .script(
            "return new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  private static long count(String selector) {
    return Long.parseLong(text(selector).replace(",", ""));
  }

  private static String text(String selector) {
    return browser().find(selector).getText();
  }

  private static Browser browser() {
    return requireNonNull(shared);
  }
}
