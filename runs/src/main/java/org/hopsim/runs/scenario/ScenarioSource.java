package org.hopsim.runs.scenario;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hopsim.api.Settings;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.node.RouterSettings;
import org.hopsim.node.Scenario;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.links.LinkLoader;
import org.hopsim.runs.links.LinkSections;
import org.hopsim.runs.trace.Companions;
import org.hopsim.settings.TextFile;

/** A scenario file, parsed once, from which any number of variants can be loaded at a time. */
public final class ScenarioSource {
  /** The keys that name an input file. */
  private static final List<String> FILE_KEYS = List.of("mobility.file", "traffic.file");

  private static final String BUFFERING = "routing.buffering";

  private final ScenarioFiles files;

  private ScenarioSource(ScenarioFiles files) {
    this.files = files;
  }

  /** Opens the file at this path or, if there is none, the bundled scenario of this name. */
  public static ScenarioSource open(String pathOrName, InputFiles files) {
    return new ScenarioSource(new ScenarioFiles(pathOrName, files));
  }

  /** The scenario, with some keys replaced; see {@link Overrides}. */
  public LoadedScenario load(Config overrides) {
    return load(overrides, 0);
  }

  /** Also works out the movement up to a time that may lie after the end of the run. */
  public LoadedScenario load(Config overrides, long movementUntil) {
    List<String> warnings = new ArrayList<>();
    Config config =
        LinkSections.named(
            Resolution.complete(
                LinkSections.named(overrides).withFallback(LinkSections.named(files.config())),
                warnings::add));
    KnownKeys.check(config);
    if (overrides.hasPath("routing.protocol") && !overrides.hasPath(BUFFERING)) {
      config = withoutUnusableBuffering(config, warnings::add);
    }
    SortedMap<String, TextFile> named = new TreeMap<>();
    for (String key :
        Stream.concat(FILE_KEYS.stream(), LinkSections.fileKeys(config).stream()).toList()) {
      files.namedBy(Settings.of(config), config, key).ifPresent(file -> named.put(key, file));
    }
    addCompanions(config, named);
    return build(config, new ScenarioInputs(files.texts(), named), movementUntil, warnings);
  }

  /**
   * A scenario from its resolved settings and the files that they name. Newer keys get defaults.
   */
  public static LoadedScenario restore(Config settings, SortedMap<String, TextFile> named) {
    List<String> warnings = new ArrayList<>();
    Config config = Resolution.complete(settings, warnings::add);
    KnownKeys.check(config);
    return build(config, new ScenarioInputs(List.of(), named), 0, warnings);
  }

  private void addCompanions(Config config, Map<String, TextFile> named) {
    TextFile movement = named.get("mobility.file");
    if (movement == null) {
      return;
    }
    Settings top = Settings.of(config);
    Optional<TextFile> activity =
        top.is(Companions.ACTIVITY, "auto")
            ? files.firstBeside(movement, Companions.activityNames(movement))
            : files.namedBy(top, config, Companions.ACTIVITY);
    activity.ifPresent(file -> named.put(Companions.ACTIVITY, file));
    files
        .firstBeside(movement, Companions.paramsNames(movement))
        .ifPresent(file -> named.put(Companions.PARAMS, file));
  }

  /** The file chose its buffering for its own protocol, which has been replaced. */
  private static Config withoutUnusableBuffering(Config config, Consumer<String> warnings) {
    Settings top = Settings.of(config);
    if (top.is(BUFFERING, "none")
        || RouterSettings.canBuffer(top.section("routing"), Plugins.loaded().providers())) {
      return config;
    }
    warnings.accept(
        top.remark(
            BUFFERING,
            "this does not work under " + top.text("routing.protocol") + ", so the run has none"));
    return config.withValue(BUFFERING, Reference.config().getValue(BUFFERING));
  }

  private static LoadedScenario build(
      Config config, ScenarioInputs inputs, long movementUntil, List<String> warnings) {
    Set<String> read = new HashSet<>();
    Settings top = Settings.of(config, read::add);
    read.addAll(FILE_KEYS);

    long seed = top.longInteger("seed", Long.MIN_VALUE, Long.MAX_VALUE);
    long duration = top.positiveTime("duration");
    long warmUp = top.time("warm-up");
    if (warmUp >= duration) {
      throw top.problem("warm-up", "this leaves nothing to measure; make it shorter than duration");
    }
    long hostLatency = top.time("host-latency", "1us", "1s");
    RadioSettings radio = RadioSettings.from(top.section("radio"));
    MobilityLoader mobility = new MobilityLoader(top, inputs);
    Movement movement = mobility.load(seed, Math.max(duration, movementUntil), warnings::add);
    LinkPlan links =
        LinkLoader.load(
            top,
            config,
            new LinkLoader.Context(seed, duration, radio, movement, inputs.named(), warnings::add));
    RouterSettings routing =
        RouterSettings.from(
            top.section("routing").amongNodes(movement.names()),
            radio,
            Plugins.loaded().providers());
    PluginTrial.check(routing, movement.names().size());
    List<Flow> flows =
        new TrafficLoader(top, config, radio.isIdeal() || !links.hasRadios(), warnings::add)
            .load(inputs.file("traffic.file"), movement, seed, duration);
    IdleSettings.report(config, read, warnings::add);

    Scenario scenario =
        new Scenario(
            seed,
            duration,
            warmUp,
            hostLatency,
            movement.names(),
            movement.trajectories(),
            radio,
            links,
            routing,
            flows);
    return new LoadedScenario(
        scenario, mobility.modelName(), config, inputs, warnings.stream().distinct().toList());
  }
}
