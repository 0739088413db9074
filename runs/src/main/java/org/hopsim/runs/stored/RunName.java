package org.hopsim.runs.stored;

/**
 * How a new run is found again.
 *
 * @param scenario the file or bundled name, as the user gave it
 * @param label shown by {@code list}, such as a study and its variant; may be empty
 * @param lookupKey for {@link RunArchive#finished}, such as {@link ScenarioRecord#key}; may be
 *     empty
 */
public record RunName(String scenario, String label, String lookupKey) {}
