package org.hopsim.runs.export.player;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.api.Datagram;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.Indication;
import org.hopsim.node.Router;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.DatagramFate;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.export.Cohort;
import org.hopsim.runs.export.Export;
import org.hopsim.runs.export.OutputFile;
import org.hopsim.runs.export.Selection;
import org.hopsim.runs.export.TraceEvent;

/** One self-contained page that plays the run. Its data are written as they come. */
public final class PlayerExport implements Export {
  private static final List<String> SCRIPTS =
      List.of("recording.js", "map.js", "chart.js", "inspector.js", "player.js");

  private final String runId;
  private final Scenario scenario;
  private final Selection selection;
  private final OutputFile file;
  private final Timeline timeline;
  private final Cohort cohort;
  private final Pictures pictures;
  private final TableArchive tables;
  private final Deliveries deliveries;
  private final Sample hops;
  private final Sample drops;
  private int moment;

  public PlayerExport(
      String runId, Scenario scenario, Selection selection, PageBudget budget, OutputFile file) {
    this.runId = runId;
    this.scenario = scenario;
    this.selection = selection;
    this.file = file;
    this.timeline = Timeline.of(selection, scenario.nodes(), budget);
    this.cohort = new Cohort(scenario, selection);
    this.pictures = new Pictures(scenario, selection, budget.routeNodes() / timeline.size());
    this.tables = new TableArchive(selection, timeline, budget.tableBytes(), file);
    this.deliveries = new Deliveries(timeline);
    this.hops = new Sample(budget.hops());
    this.drops = new Sample(budget.drops());
    file.write(resource("page.html").replace("/* page.css */", resource("page.css")));
  }

  @Override
  public long needsFrom() {
    return pauseFor(0) - 1;
  }

  @Override
  public boolean isComplete(long time) {
    return cohort.isSettled(time);
  }

  @Override
  public void event(TraceEvent event) {
    cohort.watch(event);
    if (event instanceof TraceEvent.Indicated told
        && told.indication().kind() == Indication.Kind.RECEIVED
        && told.indication().packet() instanceof Datagram datagram
        && selection.covers(told.time())
        && (selection.has(told.node()) || selection.has(told.indication().peer()))) {
      hops.offer(datagram, told.time(), told.node(), told.indication().peer());
    }
  }

  @Override
  public void fate(DatagramFate fate) {
    boolean member = cohort.settle(fate);
    if (member) {
      deliveries.add(fate);
    }
    DatagramEvent end = fate.end();
    if (end != null
        && !fate.isDelivered()
        && selection.covers(end.time())
        && (member || selection.has(end.router()))) {
      drops.offer(fate.datagram(), end.time(), end.router(), end.router());
    }
  }

  @Override
  public long nextPause(long after) {
    return moment < timeline.size() ? pauseFor(moment) : Time.NEVER;
  }

  @Override
  public void paused(long time, List<Router> routers) {
    for (; moment < timeline.size() && pauseFor(moment) == time; moment++) {
      file.write(
          PageJson.element("moment", pictures.take(time, timeline.timeOf(moment + 1), routers)));
      tables.take(moment, time, routers);
    }
  }

  @Override
  public void finish() {
    file.write(PageJson.element("hops", marks(hops)));
    file.write(PageJson.element("drops", marks(drops)));
    file.write(PageJson.element("deliveries", deliveries.toJson()));
    file.write(PageJson.element("run", describeRun()));
    SCRIPTS.forEach(name -> file.write("<script>\n" + resource(name) + "</script>\n"));
    file.write("</body>\n</html>\n");
  }

  /** A run makes no pause where it starts, so time zero is seen a nanosecond late. */
  private long pauseFor(int index) {
    return Math.max(1, timeline.timeOf(index));
  }

  private String describeRun() {
    return PageJson.object(
        "id", PageJson.text(runId),
        "protocol", PageJson.text(scenario.routing().protocolName()),
        "seed", PageJson.text(Long.toString(scenario.seed())),
        "names", PageJson.texts(scenario.nodeNames()),
        "selected", PageJson.numbers(selection.nodes().stream().asLongStream()),
        "destinations", PageJson.array(scenario.flows().stream().map(Flow::destination)),
        "times",
            PageJson.array(
                IntStream.range(0, timeline.size())
                    .mapToObj(i -> Time.toSeconds(timeline.timeOf(i)))),
        "tableMoments", PageJson.numbers(tables.moments().asLongStream()),
        "map", pictures.describeMap(),
        "notes", PageJson.texts(notes()));
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Places, links, routes and buffers are kept every " + Time.format(timeline.step()) + ".");
    if (scenario.links().isByContacts()) {
      notes.add("A line is a contact at any time in such a step; the places mean nothing.");
    }
    notes.addAll(tables.thinning());
    notes.addAll(pictures.thinning());
    hops.thinning("hops").ifPresent(notes::add);
    drops.thinning("drops").ifPresent(notes::add);
    if (selection.nodes().cardinality() < scenario.nodes()) {
      notes.add("Only the traffic and tables of the chosen routers are shown.");
    }
    if (scenario.warmUp() > selection.from()) {
      notes.add(
          "Datagrams made in the warm-up of "
              + Time.format(scenario.warmUp())
              + " are not counted.");
    }
    return notes;
  }

  /** Four numbers each: the microseconds since the one before, the two nodes and the flow. */
  private String marks(Sample sample) {
    LongList numbers = new LongArrayList();
    long last = 0;
    for (Sample.Mark mark : sample.inTimeOrder()) {
      long time = mark.time() / Time.MICROSECOND;
      numbers.addAll(LongList.of(time - last, mark.from(), mark.node(), mark.flow()));
      last = time;
    }
    return PageJson.numbers(numbers.longStream());
  }

  private static String resource(String name) {
    try (InputStream content = requireNonNull(PlayerExport.class.getResourceAsStream(name))) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
