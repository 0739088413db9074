package org.hopsim.runs.scenario;

import com.typesafe.config.Config;
import java.util.List;
import org.hopsim.node.Scenario;

/**
 * A scenario that is ready to run.
 *
 * @param mobilityModel the name of the model that moves its nodes
 * @param settings every key, with defaults, overrides and substitutions filled in
 * @param warnings what is allowed but probably not meant
 */
public record LoadedScenario(
    Scenario scenario,
    String mobilityModel,
    Config settings,
    ScenarioInputs inputs,
    List<String> warnings) {}
