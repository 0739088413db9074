package org.hopsim.runs.export.text;

import java.util.Map;
import org.hopsim.runs.export.Export;

/** An export whose result is printed with the run's, once that is over. */
public interface Finding extends Export {
  /** Its key under {@code --json}. */
  String key();

  /** Texts, numbers, lists and maps. */
  Map<String, Object> asJson();

  String asText();
}
