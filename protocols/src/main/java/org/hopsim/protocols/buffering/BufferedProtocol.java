package org.hopsim.protocols.buffering;

import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.Settings;
import org.hopsim.api.TableProtocol;

/** Makes a table-driven protocol with a link buffer around it. */
public record BufferedProtocol(ProtocolFactory inner, BufferSettings settings)
    implements ProtocolFactory {

  /** Whether the protocol keeps a routing table to buffer under. */
  public static boolean fits(ProtocolFactory inner) {
    return inner.create(0, 1) instanceof TableProtocol;
  }

  /** Refuses a protocol that keeps no routing table. */
  public static BufferedProtocol around(
      ProtocolFactory inner, BufferSettings settings, Settings routing) {
    if (!fits(inner)) {
      throw routing.problem(
          "buffering",
          "this protocol keeps no routing table to buffer under; set buffering = none");
    }
    return new BufferedProtocol(inner, settings);
  }

  /** The protocol under a link buffer; any other protocol itself. */
  public static Protocol unwrap(Protocol protocol) {
    return protocol instanceof LinkBuffering buffering ? buffering.routing() : protocol;
  }

  @Override
  public Protocol create(int node, int networkSize) {
    return new LinkBuffering((TableProtocol) inner.create(node, networkSize), settings);
  }
}
