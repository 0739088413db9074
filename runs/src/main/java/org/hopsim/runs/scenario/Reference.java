package org.hopsim.runs.scenario;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.node.RouterSettings;
import org.hopsim.node.traffic.classes.TrafficClasses;
import org.hopsim.node.traffic.groups.GroupTraffic;
import org.hopsim.node.traffic.sinks.SinkTraffic;
import org.hopsim.node.traffic.streams.RandomStreams;
import org.hopsim.runs.links.LinkLoader;

/** The defaults that each part declares, put together as one commented scenario. */
final class Reference {
  static final String SOURCE = "defaults";

  private static final Config BUILT_IN = parse(assemble(List.of()));

  private Reference() {}

  static String text() {
    return assemble(Plugins.loaded().providers());
  }

  static Config config() {
    Config config = BUILT_IN;
    for (ProtocolProvider plugin : Plugins.loaded().providers()) {
      config = config.withFallback(parse(section("routing." + plugin.name(), plugin.defaults())));
    }
    return config;
  }

  private static Config parse(String text) {
    return ConfigFactory.parseString(
        text, ConfigParseOptions.defaults().setOriginDescription(SOURCE));
  }

  private static String assemble(List<ProtocolProvider> plugins) {
    StringBuilder mobility = new StringBuilder(resource("mobility.conf"));
    for (MobilityModel model : MobilityLoader.models().values()) {
      if (!model.defaults().isEmpty()) {
        mobility.append(section(model.name(), model.defaults()));
      }
    }
    return resource("general.conf")
        + section("mobility", mobility.toString())
        + section("radio", RadioSettings.defaults())
        + LinkLoader.defaults()
        + section("routing", RouterSettings.defaults(plugins))
        + section(
            "traffic",
            resource("traffic.conf")
                + TrafficClasses.defaults()
                + section("streams", RandomStreams.defaults())
                + section("groups", GroupTraffic.defaults())
                + section("sinks", SinkTraffic.defaults()));
  }

  private static String section(String name, String body) {
    return body.lines()
        .map(line -> line.isEmpty() ? line : "  " + line)
        .collect(Collectors.joining("\n", "\n" + name + " {\n", "\n}\n"));
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Reference.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
