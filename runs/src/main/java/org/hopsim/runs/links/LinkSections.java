package org.hopsim.runs.links;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValueFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Finds the items of {@code links}, which may be a list or a section of named links. */
public final class LinkSections {
  static final String KEY = "links";

  private LinkSections() {}

  /** Names the items of a list 1, 2, 3 and so on, so that a single one can be overridden. */
  public static Config named(Config config) {
    if (!(config.root().get(KEY) instanceof ConfigList list)) {
      return config;
    }
    ConfigObject named = ConfigValueFactory.fromMap(Map.of()).withOrigin(list.origin());
    for (int i = 0; i < list.size(); i++) {
      named = named.withValue(String.valueOf(i + 1), list.get(i));
    }
    return config.root().withValue(KEY, named).toConfig();
  }

  /** The keys that name a rate trace. */
  public static List<String> fileKeys(Config config) {
    return paths(config).stream().map(path -> path + ".rate.file").filter(config::hasPath).toList();
  }

  /** The full path of each link, numbers in their order. */
  static List<String> paths(Config config) {
    return config.getObject(KEY).keySet().stream()
        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .map(name -> ConfigUtil.joinPath(KEY, name))
        .toList();
  }
}
