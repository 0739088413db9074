package org.hopsim.protocols.olsr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.hopsim.api.Node;
import org.hopsim.protocols.common.MessageParts;
import org.hopsim.protocols.common.Sequence16;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.rfc3626.AddressList;
import org.hopsim.protocols.wire.rfc3626.HelloBody;
import org.hopsim.protocols.wire.rfc3626.LinkBlock;
import org.hopsim.protocols.wire.rfc3626.MessageBody;
import org.hopsim.protocols.wire.rfc3626.OlsrMessage;
import org.hopsim.protocols.wire.rfc3626.OlsrTime;
import org.hopsim.protocols.wire.rfc3626.TcBody;

/** Writes a router's own HELLOs and TCs. Its sequence numbers last through restarts. */
final class MessageSource {
  private static final int NETWORK_WIDE = 255;
  private static final int LOST = LinkBlock.code(LinkBlock.LOST_LINK, LinkBlock.NOT_NEIGH);

  /** One neighbour in a HELLO. */
  private record Entry(int code, int address, boolean safe) {}

  private final int ownAddress;
  private final OlsrFactory settings;
  private int willingness;
  private int nextSequence;
  private TcBody advertised;
  private long emptyTcsUntil;

  MessageSource(int self, OlsrFactory settings) {
    this.ownAddress = Ipv4.addressOf(self);
    this.settings = settings;
    nextSequence = settings.firstSequenceNumber();
    advertised = new TcBody(nextSequence, AddressList.EMPTY);
  }

  void start(Node node) {
    willingness = settings.willingness().of(node);
  }

  /** One HELLO, or several if the links do not fit in one packet (RFC 3626 section 6.2). */
  List<OlsrMessage> hellos(Repositories base, long now) {
    return hellos(base, now, link -> LinkBlock.code(link.linkType(now), neighbourType(base, link)));
  }

  /** The HELLO of a graceful shutdown, in which every link is lost. */
  List<OlsrMessage> farewell(Repositories base, long now) {
    return hellos(base, now, link -> LOST);
  }

  /** No TC, one, or several if the neighbours do not fit in one packet (section 9.3). */
  List<OlsrMessage> tcs(Repositories base, long now) {
    IntArrayList chosen = new IntArrayList();
    for (LinkTuple link : base.links.links()) {
      if (isAdvertised(base, link)) {
        chosen.add(Ipv4.addressOf(link.router));
      }
    }
    AddressList neighbours = AddressList.of(chosen.toIntArray());
    if (!neighbours.equals(advertised.neighbours())) {
      advertised = new TcBody(Sequence16.next(advertised.ansn()), neighbours);
    }
    if (!chosen.isEmpty()) {
      emptyTcsUntil = now + settings.hold().topology();
    } else if (now >= emptyTcsUntil) {
      return List.of();
    }
    return messages(
        neighbours.size(),
        (from, to) -> new TcBody(advertised.ansn(), neighbours.slice(from, to)),
        settings.hold().topology(),
        NETWORK_WIDE);
  }

  /** Section 15.1. */
  private boolean isAdvertised(Repositories base, LinkTuple link) {
    return switch (willingness == OlsrFactory.WILL_NEVER ? 0 : settings.tcRedundancy()) {
      case 0 -> link.selector;
      case 1 -> link.selector || base.isMpr(link.router);
      default -> link.symmetric;
    };
  }

  private static int neighbourType(Repositories base, LinkTuple link) {
    if (!link.symmetric) {
      return LinkBlock.NOT_NEIGH;
    }
    return base.isMpr(link.router) ? LinkBlock.MPR_NEIGH : LinkBlock.SYM_NEIGH;
  }

  private List<OlsrMessage> hellos(Repositories base, long now, ToIntFunction<LinkTuple> code) {
    List<Entry> entries = new ArrayList<>();
    for (LinkTuple link : base.links.links()) {
      if (link.isAdvertised(now)) {
        entries.add(new Entry(code.applyAsInt(link), Ipv4.addressOf(link.router), link.safe));
      }
    }
    entries.sort(Comparator.comparingInt(Entry::code));
    return messages(
        entries.size(),
        (from, to) -> hello(entries.subList(from, to)),
        settings.hold().neighbour(),
        1);
  }

  /** One link block for each run of entries with the same code. */
  private HelloBody hello(List<Entry> entries) {
    List<LinkBlock> blocks = new ArrayList<>();
    IntArrayList addresses = new IntArrayList();
    ByteArrayOutputStream zones = new ByteArrayOutputStream();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      addresses.add(entry.address);
      if (settings.hasBufferZone()) {
        zones.write(entry.safe ? LinkBlock.SAFE : LinkBlock.UNSAFE);
      }
      if (i + 1 == entries.size() || entries.get(i + 1).code != entry.code) {
        blocks.add(
            new LinkBlock(
                entry.code,
                AddressList.of(addresses.toIntArray()),
                Octets.of(zones.toByteArray())));
        addresses.clear();
        zones.reset();
      }
    }
    int htime = OlsrTime.encode(settings.hello().interval());
    return new HelloBody(settings.hasBufferZone(), htime, willingness, blocks);
  }

  private List<OlsrMessage> messages(
      int entries, MessageParts.Maker<MessageBody> maker, long validity, int timeToLive) {
    int room = settings.maxMessageBytes() - OlsrMessage.HEADER_BYTES;
    List<OlsrMessage> messages = new ArrayList<>();
    for (MessageBody body : MessageParts.split(entries, room, maker, MessageBody::size)) {
      messages.add(
          new OlsrMessage(
              OlsrTime.encode(validity), ownAddress, timeToLive, 0, nextSequence, body));
      nextSequence = Sequence16.next(nextSequence);
    }
    return messages;
  }
}
