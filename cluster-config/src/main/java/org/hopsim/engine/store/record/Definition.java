package org.hopsim.engine.store.record;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to compute a run again, and to describe it without doing so.
 *
 * @param startedAt in milliseconds since 1970
 * @param scenario the name that it was given by
 * @param label such as a study and its variant; may be empty
 * @param lookupKey the caller's own; may be empty
 * @param settings every key, as sections, lists and texts
 * @param plugin null for a protocol that comes with hopsim
 */
public record Definition(
    long startedAt,
    String build,
    String scenario,
    String label,
    String lookupKey,
    String protocol,
    int nodes,
    long seed,
    long duration,
    Map<String, Object> settings,
    List<Input> inputs,
    @Nullable PluginName plugin) {}
