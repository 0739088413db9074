package org.hopsim.protocols.wire.rfc3626;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.WireReader;

/** A Host and Network Association message (RFC 3626 section 12.1). */
public record HnaBody(List<Network> networks) implements MessageBody {
  static final int TYPE = 4;

  /** The netmask may be any 32 bits: olsrd carries gateway data in it. */
  public record Network(int address, int netmask) {}

  public HnaBody {
    networks = List.copyOf(networks);
  }

  static HnaBody read(WireReader in) {
    List<Network> networks = new ArrayList<>();
    while (in.hasMore()) {
      networks.add(new Network(in.int32("network address"), in.int32("netmask")));
    }
    return new HnaBody(networks);
  }

  @Override
  public int type() {
    return TYPE;
  }

  @Override
  public int size() {
    return 2 * Ipv4.ADDRESS_BYTES * networks.size();
  }

  @Override
  public long fingerprint() {
    long hash = 0;
    for (Network network : networks) {
      hash = Hash.of(Hash.of(hash, network.address), network.netmask);
    }
    return hash;
  }

  @Override
  public void writeTo(ByteBuffer out) {
    networks.forEach(network -> out.putInt(network.address).putInt(network.netmask));
  }
}
