package org.hopsim.runs.links;

import com.typesafe.config.Config;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hopsim.api.Settings;
import org.hopsim.channel.link.Link;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.link.RateSteps;
import org.hopsim.channel.mobility.Contact;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.runs.traffic.Roster;
import org.hopsim.settings.TextFile;

/** Reads {@code links} and {@code radio.nodes}, and adds the contacts of a trace. */
public final class LinkLoader {
  private static final List<String> KEYS =
      List.of("between", "type", "rate", "up", "delay", "frame-loss", "queue");
  private static final List<String> WIRE_KEYS = List.of("delay", "queue");
  private static final long USUAL_WIRE_BITS_PER_SECOND = 100_000_000;

  private enum Type {
    WIRED,
    RADIO
  }

  /**
   * What the rest of the scenario says.
   *
   * @param files by the key that names each
   */
  public record Context(
      long seed,
      long until,
      RadioSettings radio,
      Movement movement,
      Map<String, TextFile> files,
      Consumer<String> warnings) {}

  private final Settings top;
  private final Config config;
  private final Context context;
  private final Roster nodes;
  private final Map<List<Integer>, Link> links = new LinkedHashMap<>();
  private final Map<List<Integer>, String> sources = new HashMap<>();

  private LinkLoader(Settings top, Config config, Context context) {
    this.top = top;
    this.config = config;
    this.context = context;
    this.nodes = new Roster(context.movement().names());
  }

  /** The key {@code links} with its default and a comment. */
  public static String defaults() {
    return Settings.defaultsBeside(LinkLoader.class);
  }

  public static LinkPlan load(Settings top, Config config, Context context) {
    return new LinkLoader(top, config, context).plan();
  }

  private LinkPlan plan() {
    List<Contact> contacts = context.movement().contacts();
    if (contacts != null) {
      for (Link link : LinkPlan.linksOf(contacts, context.radio().dataBitsPerSecond())) {
        links.put(pair(link.a(), link.b()), link);
        sources.put(pair(link.a(), link.b()), "mobility.file");
      }
    }
    LinkSections.paths(config).forEach(this::add);
    BitSet radios = radios();
    int count = context.movement().names().size();
    if (links.isEmpty() && contacts == null && radios.cardinality() == count) {
      return LinkPlan.NONE;
    }
    return new LinkPlan(count, List.copyOf(links.values()), radios::get, contacts);
  }

  private void add(String path) {
    Settings item = top.sections(path, KEYS).get(0);
    List<Settings> ends = item.items("between");
    if (ends.size() != 2) {
      throw item.problem("between", "name the link's two nodes, such as [1, 2]");
    }
    int a = node(ends.get(0), "between");
    int b = node(ends.get(1), "between");
    if (a == b) {
      throw item.problem("between", "a link needs two different nodes");
    }
    String earlier = sources.putIfAbsent(pair(a, b), path);
    if (earlier != null) {
      throw item.problem("between", earlier + " links these nodes too; keep one of the two");
    }
    links.put(pair(a, b), read(item, path, a, b));
  }

  private Link read(Settings item, String path, int a, int b) {
    boolean wired = !item.has("type") || item.choice("type", Type.class) == Type.WIRED;
    RateReader reader =
        new RateReader(item, config.getConfig(path), context, Math.min(a, b), Math.max(a, b));
    RateSteps rate =
        reader.read(
            wired ? USUAL_WIRE_BITS_PER_SECOND : context.radio().dataBitsPerSecond(),
            context.files().get(path + ".rate.file"));
    double loss = item.has("frame-loss") ? item.number("frame-loss", 0, 1) : 0;
    if (!wired) {
      for (String key : WIRE_KEYS) {
        if (item.has(key)) {
          throw item.problem(
              key,
              "only a wire has a " + key + " of its own; leave this out, or write type = wired");
        }
      }
      return Link.radio(a, b, rate, loss);
    }
    List<Trajectory> trajectories = context.movement().trajectories();
    return new Link(
        a,
        b,
        true,
        rate.onlyDuring(RateSteps.whileOn(trajectories.get(a)))
            .onlyDuring(RateSteps.whileOn(trajectories.get(b))),
        item.has("delay") ? item.time("delay") : 0,
        loss,
        item.has("queue") ? item.integer("queue", 1, 1_000_000) : context.radio().queue());
  }

  private BitSet radios() {
    Settings radio = top.section("radio");
    BitSet radios = new BitSet();
    if (radio.is("nodes", "all") || radio.is("nodes", "auto")) {
      radios.set(0, context.movement().names().size());
    } else {
      radio.items("nodes").forEach(item -> radios.set(node(item, "nodes")));
    }
    boolean auto = radio.is("nodes", "auto");
    links.values().stream()
        .filter(link -> auto && link.wired())
        .flatMap(LinkLoader::ends)
        .forEach(radios::clear);
    links.values().stream()
        .filter(link -> !link.wired())
        .flatMap(LinkLoader::ends)
        .filter(node -> !radios.get(node))
        .forEach(
            node -> {
              if (!auto) {
                throw radio.problem(
                    "nodes",
                    "node "
                        + context.movement().names().get(node)
                        + " has a radio link; add it here");
              }
              radios.set(node);
            });
    return radios;
  }

  private int node(Settings item, String key) {
    return nodes.find(item.text(key), message -> item.problem(key, message));
  }

  private static Stream<Integer> ends(Link link) {
    return Stream.of(link.a(), link.b());
  }

  private static List<Integer> pair(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }
}
