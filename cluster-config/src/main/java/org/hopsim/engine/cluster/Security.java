package org.hopsim.engine.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.Map;
import org.hopsim.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How the JVMs of a cluster protect their connections. Without TLS they stay on loopback, unless
 * told otherwise.
 */
public final class Security {
  public static final String PASSWORD_VARIABLE = "HOPSIM_TLS_PASSWORD";
  public static final Security LOOPBACK_ONLY = new Security(false, Map.of());
  public static final Security INSECURE = new Security(true, Map.of());

  private final boolean leavesLoopback;
  private final Map<String, String> settings;

  private Security(boolean leavesLoopback, Map<String, String> settings) {
    this.leavesLoopback = leavesLoopback;
    this.settings = settings;
  }

  /**
   * Mutual TLS, from PKCS #12 files.
   *
   * @param trusted the certificates that others must show or be signed by; may be the key file
   *     itself
   */
  public static Security tls(Path key, Path trusted, @Nullable String password) {
    if (password == null || password.isEmpty()) {
      throw new BadInputException("--tls: set " + PASSWORD_VARIABLE + " to the password of " + key);
    }
    check("--tls", key, password, true);
    check("--tls-trust", trusted, password, false);
    String prefix = "akka.remote.artery.ssl.config-ssl-engine.";
    return new Security(
        true,
        Map.of(
            "akka.remote.artery.transport",
            "tls-tcp",
            prefix + "key-store",
            key.toString(),
            prefix + "trust-store",
            trusted.toString(),
            prefix + "key-store-password",
            password,
            prefix + "key-password",
            password,
            prefix + "trust-store-password",
            password));
  }

  /** Refuses an address that this level of protection is not fit for. */
  public void permit(String flag, Endpoint endpoint) {
    if (!leavesLoopback && !endpoint.address().isLoopbackAddress()) {
      throw new BadInputException(
          flag
              + ": "
              + endpoint
              + " is not on loopback, so others could read and steer the cluster; add --tls FILE (docs/cluster.md shows how to make one), or --insecure on a network that you trust");
    }
  }

  Config config() {
    return ConfigFactory.parseMap(settings);
  }

  /** What to check when another JVM does not answer. */
  String hint() {
    return settings.isEmpty()
        ? "that it does not need --tls"
        : "that it uses --tls and that each side trusts the other's certificate";
  }

  private static void check(String flag, Path file, String password, boolean needsKey) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException(flag + ": cannot read " + file + "; check the path");
    }
    try {
      KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
      boolean usable = false;
      for (String alias : Collections.list(store.aliases())) {
        usable |= !needsKey || store.isKeyEntry(alias);
      }
      if (!usable) {
        throw new BadInputException(
            flag
                + ": "
                + file
                + " holds no "
                + (needsKey ? "private key" : "certificate")
                + "; make one as docs/cluster.md shows");
      }
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInputException(
          flag
              + ": "
              + file
              + " does not open as a PKCS #12 file with the password in "
              + PASSWORD_VARIABLE
              + "; check both");
    }
  }
}
