package org.hopsim.engine.plugin;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.node.RouterSettings;

/** The plugins of this process. Like its build, they are the same for all of its runs. */
public final class Plugins {
  private static final Plugins NONE = new Plugins(List.of());

  private static volatile Plugins loaded = NONE;

  private final List<Plugin> all;

  private Plugins(List<Plugin> all) {
    this.all = all;
  }

  /** Replaces the plugins of this process, in which no run may be under way. */
  public static void load(List<Path> jars) {
    Map<String, Plugin> byId = new LinkedHashMap<>();
    jars.stream().map(Plugin::new).forEach(plugin -> byId.putIfAbsent(plugin.id(), plugin));
    if (!byId.isEmpty()) {
      requireFreeNames(byId.values());
    }
    loaded = new Plugins(List.copyOf(byId.values()));
  }

  public static Plugins loaded() {
    return loaded;
  }

  /** The id of the plugin that a class or a class of arrays comes from, if it does. */
  public static Optional<String> idOfOwner(Class<?> type) {
    return type.getClassLoader() instanceof PluginLoader loader
        ? Optional.of(loader.getName())
        : Optional.empty();
  }

  public List<Plugin> all() {
    return all;
  }

  public List<ProtocolProvider> providers() {
    return all.stream().flatMap(plugin -> plugin.providers().stream()).toList();
  }

  public Optional<Plugin> withId(String id) {
    return all.stream().filter(plugin -> plugin.id().equals(id)).findFirst();
  }

  public Optional<Plugin> providing(String protocol) {
    return all.stream().filter(plugin -> plugin.protocols().contains(protocol)).findFirst();
  }

  /** A protocol's name is also a key of {@code routing}, and is chosen in any letter case. */
  private static void requireFreeNames(Collection<Plugin> plugins) {
    Map<String, String> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    RouterSettings.section("").keys().forEach(key -> owners.put(key, "hopsim's routing." + key));
    for (Plugin plugin : plugins) {
      for (String name : plugin.protocols()) {
        String owner = owners.putIfAbsent(name, "a protocol of " + plugin.path());
        if (owner != null) {
          throw plugin.problem(
              "the name \"" + name + "\" is taken by " + owner + "; return another from name()");
        }
      }
    }
  }
}
