package org.hopsim.protocols.olsrv2;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.Hash;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.MetricCode;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.TimeCode;
import org.hopsim.protocols.wire.rfc5444.Address;
import org.hopsim.protocols.wire.rfc5444.AddressAttribute;
import org.hopsim.protocols.wire.rfc5444.AddressBlock;
import org.hopsim.protocols.wire.rfc5444.ManetMessage;
import org.hopsim.protocols.wire.rfc5444.ManetTlvs;
import org.hopsim.protocols.wire.rfc5444.MessageHeader;
import org.hopsim.protocols.wire.rfc5444.Tlv;
import org.hopsim.protocols.wire.rfc5444.WireMessage;

/** A TC message (RFC 7181 section 16.1), as one router sends or forwards it. */
final class Tc implements ManetMessage {
  /**
   * What a TC says; the same in all its copies.
   *
   * @param complete whether these are all the neighbours advertised under this ANSN
   */
  record Content(int ansn, boolean complete, long validity, long interval, Adjacency neighbours) {
    Content {
      validity = TimeCode.roundUp(validity);
      interval = TimeCode.roundUp(interval);
    }
  }

  private static final int TYPE = 1;
  private static final int CONT_SEQ_NUM = 8;
  private static final int COMPLETE = 0;
  private static final int INCOMPLETE = 1;
  private static final AddressAttribute NBR_ADDR_TYPE = new AddressAttribute(9, 1);
  private static final int ROUTABLE_ORIG = 3;

  private final int originator;
  private final int sequence;
  private final int hopLimit;
  private final int hopCount;
  private final Content content;
  private final int size;
  private final long contentHash;

  Tc(int originator, int sequence, int hopLimit, Content content) {
    this.originator = originator;
    this.sequence = sequence;
    this.hopLimit = hopLimit;
    this.content = content;
    hopCount = 0;
    size = toWire().size();
    long hash = Hash.of(Hash.of(Hash.of(TYPE, originator), content.validity), content.interval);
    hash = Hash.of(Hash.of(hash, content.ansn), content.complete ? COMPLETE : INCOMPLETE);
    contentHash = content.neighbours.fingerprint(hash);
  }

  private Tc(Tc other, int sequence, int hopLimit, int hopCount) {
    this.sequence = sequence;
    this.hopLimit = hopLimit;
    this.hopCount = hopCount;
    originator = other.originator;
    content = other.content;
    size = other.size;
    contentHash = other.contentHash;
  }

  /** A new message that says the same. */
  Tc numbered(int newSequence) {
    return new Tc(this, newSequence, hopLimit, hopCount);
  }

  /** Section 14.1. The hop count cannot reach 255 first, since it starts at 0. */
  boolean mayBeForwarded() {
    return hopLimit > 1;
  }

  Tc forwarded() {
    return new Tc(this, sequence, hopLimit - 1, hopCount + 1);
  }

  int originator() {
    return originator;
  }

  int sequence() {
    return sequence;
  }

  int hopLimit() {
    return hopLimit;
  }

  int hopCount() {
    return hopCount;
  }

  Content content() {
    return content;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long fingerprint() {
    return Hash.of(contentHash, (long) sequence << 16 | hopLimit << 8 | hopCount);
  }

  @Override
  public WireMessage toWire() {
    Adjacency neighbours = content.neighbours;
    List<AddressBlock> blocks = new ArrayList<>();
    for (int from = 0; from < neighbours.size(); from += AddressBlock.USUAL_MAX_ADDRESSES) {
      int to = Math.min(from + AddressBlock.USUAL_MAX_ADDRESSES, neighbours.size());
      blocks.add(block(neighbours.slice(from, to)));
    }
    return new WireMessage(
        new MessageHeader(
            TYPE, Ipv4.ADDRESS_BYTES, Ipv4.octetsOf(originator), hopLimit, hopCount, sequence),
        List.of(
            ManetTlvs.validityTime(content.validity),
            ManetTlvs.intervalTime(content.interval),
            Tlv.of(
                CONT_SEQ_NUM,
                content.complete ? COMPLETE : INCOMPLETE,
                Octets.ofNumber(content.ansn, 2))),
        blocks);
  }

  @Override
  public String toString() {
    return "TC " + sequence + " from " + originator + " after " + hopCount + " hops: " + content;
  }

  private static AddressBlock block(Adjacency neighbours) {
    List<Address> addresses = new ArrayList<>();
    int[] types = new int[neighbours.size()];
    int[] metrics = new int[neighbours.size()];
    for (int i = 0; i < neighbours.size(); i++) {
      addresses.add(Address.host(Ipv4.octetsOf(neighbours.router(i))));
      types[i] = ROUTABLE_ORIG;
      metrics[i] = ManetTlvs.OUTGOING_NEIGHBOUR | MetricCode.encode(neighbours.metric(i));
    }
    List<Tlv> tlvs = new ArrayList<>(NBR_ADDR_TYPE.tlvs(types));
    tlvs.addAll(ManetTlvs.LINK_METRIC.tlvs(metrics));
    return AddressBlock.of(addresses, tlvs);
  }
}
