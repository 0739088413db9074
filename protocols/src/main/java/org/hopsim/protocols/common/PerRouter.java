package org.hopsim.protocols.common;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Node;
import org.hopsim.api.Settings;
import org.hopsim.settings.Spelling;

/** A setting with one value for all routers, and others for those that the scenario names. */
public record PerRouter<T>(T common, List<Named<T>> named) {
  /**
   * One router's own value.
   *
   * @param ifUnknown the start of the error, with file and line: for names known only in the run
   */
  public record Named<T>(String name, T value, String ifUnknown) {}

  /** Reads the exceptions from the list {@code routers}, whose items have a name and these keys. */
  public static <T> PerRouter<T> read(
      Settings settings, T common, List<String> valueKeys, Function<Settings, T> reader) {
    List<String> keys = Stream.concat(Stream.of("name"), valueKeys.stream()).toList();
    List<Named<T>> named = new ArrayList<>();
    for (Settings entry : settings.sections("routers", keys)) {
      String name = entry.nodeName("name");
      if (named.stream().anyMatch(earlier -> earlier.name.equals(name))) {
        throw entry.problem("name", "\"" + name + "\" is listed twice; remove one entry");
      }
      String ifUnknown = entry.remark("name", "no router is named \"" + name + "\"; ");
      named.add(new Named<>(name, reader.apply(entry), ifUnknown));
    }
    return new PerRouter<>(common, List.copyOf(named));
  }

  /** Fails if a router is named that the network does not have. */
  public T of(Node node) {
    if (named.isEmpty()) {
      return common;
    }
    List<String> names = IntStream.range(0, node.networkSize()).mapToObj(node::nameOf).toList();
    Set<String> known = new HashSet<>(names);
    T own = common;
    for (Named<T> router : named) {
      if (!known.contains(router.name)) {
        throw new BadInputException(router.ifUnknown + Spelling.suggest(router.name, names));
      }
      if (router.name.equals(names.get(node.id()))) {
        own = router.value;
      }
    }
    return own;
  }
}
