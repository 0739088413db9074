package org.hopsim.protocols.nhdp;

import static org.hopsim.protocols.wire.rfc5444.AddressAttribute.NONE;
import static org.hopsim.protocols.wire.rfc5444.MessageHeader.ABSENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.MetricCode;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.rfc5444.Address;
import org.hopsim.protocols.wire.rfc5444.AddressAttribute;
import org.hopsim.protocols.wire.rfc5444.AddressBlock;
import org.hopsim.protocols.wire.rfc5444.ManetTlvs;
import org.hopsim.protocols.wire.rfc5444.MessageHeader;
import org.hopsim.protocols.wire.rfc5444.Tlv;
import org.hopsim.protocols.wire.rfc5444.WireMessage;

/** Lays a HELLO out as an RFC 5444 message. */
final class HelloLayout {
  static final int TYPE = 0;

  private static final int MPR_WILLING = 7;
  private static final AddressAttribute LINK_STATUS = new AddressAttribute(3, 1);
  private static final AddressAttribute OTHER_NEIGHB = new AddressAttribute(4, 1);
  private static final AddressAttribute MPR = new AddressAttribute(8, 1);

  // RFC 6130 section 18.5.
  private static final int LOST = 0;
  private static final int SYMMETRIC = 1;
  private static final int HEARD = 2;

  // With one interface, a symmetric neighbour's metrics are those of its link.
  private static final int INCOMING = ManetTlvs.INCOMING_LINK | ManetTlvs.INCOMING_NEIGHBOUR;
  private static final int OUTGOING = ManetTlvs.OUTGOING_LINK | ManetTlvs.OUTGOING_NEIGHBOUR;

  private HelloLayout() {}

  /** There is no LOCAL_IF: RFC 6130 section 11.1 lets the IP source address stand for it. */
  static WireMessage of(Hello hello) {
    List<LinkReport> reports = new ArrayList<>(hello.reports());
    reports.sort(Comparator.comparingInt(HelloLayout::group));
    List<AddressBlock> blocks = new ArrayList<>();
    for (int from = 0; from < reports.size(); from += AddressBlock.USUAL_MAX_ADDRESSES) {
      int to = Math.min(from + AddressBlock.USUAL_MAX_ADDRESSES, reports.size());
      blocks.add(block(reports.subList(from, to)));
    }
    Octets originator = Ipv4.octetsOf(hello.originator());
    return new WireMessage(
        new MessageHeader(TYPE, Ipv4.ADDRESS_BYTES, originator, ABSENT, ABSENT, ABSENT),
        List.of(
            ManetTlvs.validityTime(hello.validity()),
            ManetTlvs.intervalTime(hello.interval()),
            Tlv.of(MPR_WILLING, 0, Octets.ofNumber(willingnessByte(hello.willingness()), 1))),
        blocks);
  }

  static int willingnessByte(Willingness willingness) {
    return willingness.flooding() << 4 | willingness.routing();
  }

  /** Reports that share TLV values are put side by side, so that one TLV covers them. */
  static int group(LinkReport report) {
    return switch (report.status()) {
      case SYMMETRIC -> 3 - report.mprBits();
      case HEARD -> 4;
      case LOST -> 5;
      case LOST_NEIGHBOUR -> 6;
      case PENDING -> throw new IllegalArgumentException("a pending link is never reported");
    };
  }

  private static AddressBlock block(List<LinkReport> reports) {
    List<Address> addresses = new ArrayList<>();
    boolean directionsDiffer = false;
    for (LinkReport report : reports) {
      addresses.add(Address.host(Ipv4.octetsOf(report.router())));
      directionsDiffer |=
          report.status() == LinkStatus.SYMMETRIC && report.inMetric() != report.outMetric();
    }
    List<Tlv> tlvs = new ArrayList<>(tlvs(LINK_STATUS, reports, HelloLayout::linkStatus));
    tlvs.addAll(
        tlvs(OTHER_NEIGHB, reports, r -> r.status() == LinkStatus.LOST_NEIGHBOUR ? LOST : NONE));
    int kinds = directionsDiffer ? INCOMING : INCOMING | OUTGOING;
    tlvs.addAll(tlvs(ManetTlvs.LINK_METRIC, reports, r -> incomingMetric(r, kinds)));
    if (directionsDiffer) {
      tlvs.addAll(tlvs(ManetTlvs.LINK_METRIC, reports, HelloLayout::outgoingMetric));
    }
    tlvs.addAll(tlvs(MPR, reports, r -> r.mprBits() == 0 ? NONE : r.mprBits()));
    return AddressBlock.of(addresses, tlvs);
  }

  private static List<Tlv> tlvs(
      AddressAttribute attribute, List<LinkReport> reports, ToIntFunction<LinkReport> value) {
    int[] values = new int[reports.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value.applyAsInt(reports.get(i));
    }
    return attribute.tlvs(values);
  }

  private static int linkStatus(LinkReport report) {
    return switch (report.status()) {
      case SYMMETRIC -> SYMMETRIC;
      case HEARD -> HEARD;
      case LOST -> LOST;
      default -> NONE;
    };
  }

  private static int incomingMetric(LinkReport report, int kindsIfSymmetric) {
    return switch (report.status()) {
      case SYMMETRIC -> kindsIfSymmetric | MetricCode.encode(report.inMetric());
      case HEARD -> ManetTlvs.INCOMING_LINK | MetricCode.encode(report.inMetric());
      default -> NONE;
    };
  }

  private static int outgoingMetric(LinkReport report) {
    return report.status() == LinkStatus.SYMMETRIC
        ? OUTGOING | MetricCode.encode(report.outMetric())
        : NONE;
  }
}
