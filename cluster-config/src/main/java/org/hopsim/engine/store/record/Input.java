package org.hopsim.engine.store.record;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A file that a run read.
 *
 * @param key the setting that names it; empty for the scenario file and its includes
 * @param text only on the way into the store, which keeps it apart, once for all runs
 */
public record Input(String key, String name, String sha256, @JsonIgnore @Nullable String text) {
  public static Input of(String key, String name, String text) {
    return new Input(key, name, hash(text), text);
  }

  /** The SHA-256 of the text in UTF-8. */
  public static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
