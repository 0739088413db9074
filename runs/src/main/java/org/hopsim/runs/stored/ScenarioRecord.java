package org.hopsim.runs.stored;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.store.record.Definition;
import org.hopsim.engine.store.record.Input;
import org.hopsim.engine.store.record.PluginName;
import org.hopsim.engine.wire.Build;
import org.hopsim.node.Scenario;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.scenario.ScenarioSource;
import org.hopsim.settings.TextFile;
import org.jspecify.annotations.Nullable;

/** A scenario as the store keeps it, and back. */
public final class ScenarioRecord {
  private ScenarioRecord() {}

  /**
   * A hash of all that decides a result: this build, the plugin, the settings and the files' text.
   */
  public static String key(LoadedScenario loaded) {
    StringBuilder all = new StringBuilder(Build.id());
    PluginName plugin = PluginRecord.of(loaded.scenario().routing().protocolName());
    all.append(plugin == null ? "" : plugin.id());
    all.append(ConfigValueFactory.fromMap(settings(loaded)).render(ConfigRenderOptions.concise()));
    loaded.inputs().named().forEach((key, file) -> all.append(key).append(Input.hash(file.text())));
    return Input.hash(all.toString());
  }

  /** The stored settings, as a scenario file. */
  public static String settingsText(Definition definition) {
    return ConfigValueFactory.fromMap(definition.settings())
        .render(ConfigRenderOptions.defaults().setJson(false).setOriginComments(false));
  }

  static Definition of(RunName name, LoadedScenario loaded, long startedAt) {
    List<Input> inputs = new ArrayList<>();
    loaded
        .inputs()
        .scenarioFiles()
        .forEach(file -> inputs.add(Input.of("", file.name(), file.text())));
    loaded
        .inputs()
        .named()
        .forEach((key, file) -> inputs.add(Input.of(key, file.name(), file.text())));
    Scenario scenario = loaded.scenario();
    return new Definition(
        startedAt,
        Build.id(),
        name.scenario(),
        name.label(),
        name.lookupKey(),
        scenario.routing().protocolName(),
        scenario.nodes(),
        scenario.seed(),
        scenario.duration(),
        settings(loaded),
        inputs,
        PluginRecord.of(scenario.routing().protocolName()));
  }

  /** Touches no file but the store. */
  static LoadedScenario restore(Store store, String run, Definition definition) {
    SortedMap<String, TextFile> named = new TreeMap<>();
    definition.inputs().stream()
        .filter(input -> !input.key().isEmpty())
        .forEach(input -> named.put(input.key(), new TextFile(input.name(), store.text(input))));
    try {
      return ScenarioSource.restore(
          ConfigValueFactory.fromMap(definition.settings(), "its settings").toConfig(), named);
    } catch (BadInputException e) {
      throw new BadInputException(
          "run %s, of build %s, cannot be computed by this build, %s; hopsim show still shows it. In %s"
              .formatted(run, definition.build(), Build.id(), e.getMessage()));
    }
  }

  private static Map<String, Object> settings(LoadedScenario loaded) {
    String protocol = loaded.scenario().routing().protocolName();
    return section(PluginRecord.withoutUnused(loaded.settings(), protocol).root());
  }

  private static Map<String, Object> section(ConfigObject section) {
    Map<String, Object> plain = new TreeMap<>();
    section.forEach((key, value) -> plain.put(key, plain(value)));
    return plain;
  }

  /** A number keeps its spelling: 007 may be a node's name, and a double would round a time. */
  private static @Nullable Object plain(ConfigValue value) {
    if (value instanceof ConfigObject section) {
      return section(section);
    }
    if (value instanceof ConfigList list) {
      return list.stream().map(ScenarioRecord::plain).toList();
    }
    return value.valueType() == ConfigValueType.NULL ? null : value.atKey("it").getString("it");
  }
}
