package org.hopsim.runs.scenario;

import static java.util.Objects.requireNonNull;

import org.hopsim.api.BadInputException;
import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.engine.plugin.Plugin;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.engine.wire.Codec;
import org.hopsim.node.RouterSettings;

/** Finds at once what would otherwise end a plugin's run at its first checkpoint. */
final class PluginTrial {
  private PluginTrial() {}

  /** Makes one router's protocol, and encodes it and its factory. */
  static void check(RouterSettings routing, int nodes) {
    Plugins.loaded()
        .providing(routing.protocolName())
        .ifPresent(plugin -> check(plugin, routing.protocol(), nodes));
  }

  private static void check(Plugin plugin, ProtocolFactory factory, int nodes) {
    Protocol protocol =
        plugin.guarded(
            "making its protocol",
            () -> requireNonNull(factory.create(0, nodes), "create() returned null"));
    try {
      Codec.encode(protocol);
      Codec.encode(factory);
    } catch (BadInputException e) {
      throw plugin.problem(String.valueOf(e.getMessage()));
    }
  }
}
