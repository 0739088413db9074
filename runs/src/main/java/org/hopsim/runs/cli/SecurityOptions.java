package org.hopsim.runs.cli;

import java.nio.file.Path;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.cluster.Security;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that let a cluster leave loopback. */
final class SecurityOptions {
  @Option(
      names = "--tls",
      paramLabel = "FILE",
      description =
          "Use mutual TLS with the key in this PKCS #12 file. Its password is read from "
              + Security.PASSWORD_VARIABLE
              + ".")
  @Nullable Path key;

  @Option(
      names = "--tls-trust",
      paramLabel = "FILE",
      description = "Trust the certificates in this PKCS #12 file. By default, only that of --tls.")
  @Nullable Path trusted;

  @Option(
      names = "--insecure",
      description =
          "Allow addresses beyond loopback without TLS. Anyone who can reach them can use the cluster.")
  boolean insecure;

  boolean given() {
    return key != null || trusted != null || insecure;
  }

  Security security() {
    if (key == null) {
      if (trusted != null) {
        throw new BadInputException("--tls-trust needs a key as well; add --tls FILE");
      }
      return insecure ? Security.INSECURE : Security.LOOPBACK_ONLY;
    }
    if (insecure) {
      throw new BadInputException("--tls and --insecure contradict each other; leave one out");
    }
    return Security.tls(
        key, trusted == null ? key : trusted, System.getenv(Security.PASSWORD_VARIABLE));
  }
}
