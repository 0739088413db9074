package org.hopsim.protocols.olsrv2;

import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Node;
import org.hopsim.api.Settings;
import org.hopsim.protocols.common.NeighbourGraph;
import org.hopsim.protocols.nhdp.Willingness;
import org.hopsim.settings.Spelling;

/**
 * The willingness of all routers, and of those that the scenario names (RFC 7181 section 5.4.8).
 */
record WillingnessPlan(Willingness common, List<Named> named) {
  private static final List<String> ENTRY_KEYS = List.of("name", "flooding", "routing");

  /**
   * One router's own willingness.
   *
   * @param ifUnknown the start of the error, with file and line: for names known only in the run
   */
  record Named(String name, Willingness willingness, String ifUnknown) {}

  static WillingnessPlan read(Settings settings) {
    Willingness common = new Willingness(level(settings, "flooding"), level(settings, "routing"));
    List<Named> named = new ArrayList<>();
    for (Settings item : settings.items("routers")) {
      Settings entry = item.section("routers");
      Named router = readEntry(entry, common);
      if (named.stream().anyMatch(earlier -> earlier.name.equals(router.name))) {
        throw entry.problem("name", "\"" + router.name + "\" is listed twice; remove one entry");
      }
      named.add(router);
    }
    return new WillingnessPlan(common, List.copyOf(named));
  }

  /** Fails if the plan names a router that the network does not have. */
  Willingness of(Node node) {
    if (named.isEmpty()) {
      return common;
    }
    List<String> names = IntStream.range(0, node.networkSize()).mapToObj(node::nameOf).toList();
    Set<String> known = new HashSet<>(names);
    Willingness own = common;
    for (Named router : named) {
      if (!known.contains(router.name)) {
        throw new BadInputException(router.ifUnknown + Spelling.suggest(router.name, names));
      }
      if (router.name.equals(names.get(node.id()))) {
        own = router.willingness;
      }
    }
    return own;
  }

  private static Named readEntry(Settings entry, Willingness common) {
    List<String> keys = entry.keys();
    for (String key : keys) {
      if (!ENTRY_KEYS.contains(key)) {
        throw entry.problem(
            ConfigUtil.joinPath(key),
            "this key is not known; " + Spelling.suggest(key, ENTRY_KEYS));
      }
    }
    String name = entry.nodeName("name");
    return new Named(
        name,
        new Willingness(
            keys.contains("flooding") ? level(entry, "flooding") : common.flooding(),
            keys.contains("routing") ? level(entry, "routing") : common.routing()),
        String.valueOf(
            entry.problem("name", "no router is named \"" + name + "\"; ").getMessage()));
  }

  private static int level(Settings settings, String key) {
    if (settings.is(key, "never")) {
      return NeighbourGraph.WILL_NEVER;
    }
    return settings.is(key, "always")
        ? NeighbourGraph.WILL_ALWAYS
        : settings.integer(key, NeighbourGraph.WILL_NEVER, NeighbourGraph.WILL_ALWAYS);
  }
}
