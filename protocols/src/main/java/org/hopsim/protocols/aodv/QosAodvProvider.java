package org.hopsim.protocols.aodv;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;

/** Registers the multipath schemes of RR-7358, which have all of AODV's settings too. */
public final class QosAodvProvider implements ProtocolProvider {
  private record Factory(AodvFactory aodv, QosSettings qos) implements ProtocolFactory {
    @Override
    public Protocol create(int node, int networkSize) {
      return new Aodv(aodv, new QosScheme(node, aodv, qos));
    }
  }

  @Override
  public String name() {
    return "qos-aodv";
  }

  @Override
  public String defaults() {
    try (InputStream in = requireNonNull(QosAodvProvider.class.getResourceAsStream("qos.conf"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8) + new AodvProvider().defaults();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    return new Factory(AodvProvider.read(settings), QosSettings.from(settings));
  }
}
