package org.hopsim.protocols.dtn;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.ControlPacket;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.WireReader;

/** A control packet of the exchange. Each starts with a type, a count and a 16-bit serial. */
sealed interface DtnMessage extends ControlPacket {
  /** From the dynamic range: no port is assigned to these protocols. */
  int PORT = 56693;

  int HEAD_BYTES = 4;

  /** So many entries of any kind fit an IP packet of 1500 bytes. */
  int MAX_ENTRIES = 90;

  @Override
  default int port() {
    return PORT;
  }

  /**
   * Reads a UDP payload.
   *
   * @throws MalformedPacketException if it is cut short, too long or of an unknown type
   */
  static DtnMessage decode(byte[] payload) {
    WireReader in = new WireReader(payload);
    int type = in.uint8("type");
    in.require(type >= Beacon.TYPE && type <= Answer.TYPE, "unknown type " + type);
    int count = in.uint8("count");
    int serial = in.uint16("serial");
    DtnMessage message =
        switch (type) {
          case Beacon.TYPE -> new Beacon();
          case Offer.TYPE -> Offer.read(in, serial, count);
          case Notice.TYPE -> new Notice(serial, in.octets(payload.length - HEAD_BYTES, "body"));
          default -> Answer.read(in, serial, count);
        };
    in.require(!in.hasMore(), "bytes follow the message");
    return message;
  }

  private static void putHead(ByteBuffer out, int type, int count, int serial) {
    out.put((byte) type).put((byte) count).putShort((short) serial);
  }

  private static long int64(WireReader in, String field) {
    return (long) in.int32(field) << Integer.SIZE | Integer.toUnsignedLong(in.int32(field));
  }

  /** Tells routers in range that this one is there. */
  record Beacon() implements DtnMessage {
    static final int TYPE = 1;

    @Override
    public int payloadBytes() {
      return HEAD_BYTES;
    }

    @Override
    public byte[] encode() {
      ByteBuffer out = ByteBuffer.allocate(payloadBytes());
      putHead(out, TYPE, 0, 0);
      return out.array();
    }
  }

  /** A message that is repeated until an {@link Answer} with its serial comes. */
  sealed interface Question extends DtnMessage {
    int serial();
  }

  /** What a neighbour needs to know of a datagram to decide whether it wants it. */
  record Summary(long id, int destination, int payloadBytes) {
    static final int BYTES = 14;
  }

  /** Says that a datagram has been delivered. Its age limits how long that is passed on. */
  record Ack(long id, long createdAt) {
    static final int BYTES = 16;
  }

  /** One part of a summary vector. The count is of summaries; acks fill the rest. */
  record Offer(int serial, List<Summary> summaries, List<Ack> acks) implements Question {
    static final int TYPE = 2;

    /** An offer of nothing says that there is room again. */
    static Offer ofRoom(int serial) {
      return new Offer(serial, List.of(), List.of());
    }

    boolean isOfRoom() {
      return summaries.isEmpty() && acks.isEmpty();
    }

    static Offer read(WireReader in, int serial, int count) {
      List<Summary> summaries = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        summaries.add(
            new Summary(
                int64(in, "id"), Ipv4.routerOf(in.int32("destination")), in.uint16("length")));
      }
      List<Ack> acks = new ArrayList<>();
      while (in.hasMore()) {
        acks.add(new Ack(int64(in, "id"), int64(in, "creation time")));
      }
      return new Offer(serial, List.copyOf(summaries), List.copyOf(acks));
    }

    @Override
    public int payloadBytes() {
      return HEAD_BYTES + Summary.BYTES * summaries.size() + Ack.BYTES * acks.size();
    }

    @Override
    public byte[] encode() {
      ByteBuffer out = ByteBuffer.allocate(payloadBytes());
      putHead(out, TYPE, summaries.size(), serial);
      for (Summary summary : summaries) {
        out.putLong(summary.id()).putInt(Ipv4.addressOf(summary.destination()));
        out.putShort((short) summary.payloadBytes());
      }
      acks.forEach(ack -> out.putLong(ack.id()).putLong(ack.createdAt()));
      return out.array();
    }
  }

  /** Bytes that mean something to the protocol above the exchange. */
  record Notice(int serial, Octets body) implements Question {
    static final int TYPE = 3;

    @Override
    public int payloadBytes() {
      return HEAD_BYTES + body.length();
    }

    @Override
    public byte[] encode() {
      ByteBuffer out = ByteBuffer.allocate(payloadBytes());
      putHead(out, TYPE, 0, serial);
      body.writeTo(out, 0, body.length());
      return out.array();
    }
  }

  /** What a neighbour says to one summary. */
  enum Verdict {
    /** It has the datagram, or could never hold it. */
    DECLINED,
    WANTED,
    /** It has just asked another neighbour for it. */
    LATER,
    /** It is full, and will send {@link Offer#ofRoom} when it no longer is. */
    NO_ROOM;

    private static final List<Verdict> BY_CODE = List.of(DECLINED, WANTED, LATER, NO_ROOM);
  }

  /** A verdict of two bits for each summary of the offer, in its order; none for a notice. */
  record Answer(int serial, List<Verdict> verdicts) implements DtnMessage {
    static final int TYPE = 4;
    private static final int PER_BYTE = 4;

    static Answer read(WireReader in, int serial, int count) {
      Octets packed = in.octets(bytesFor(count), "verdicts");
      List<Verdict> verdicts = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int code = (packed.at(i / PER_BYTE) >> shiftOf(i)) & 3;
        verdicts.add(Verdict.BY_CODE.get(code));
      }
      return new Answer(serial, List.copyOf(verdicts));
    }

    @Override
    public int payloadBytes() {
      return HEAD_BYTES + bytesFor(verdicts.size());
    }

    @Override
    public byte[] encode() {
      ByteBuffer out = ByteBuffer.allocate(payloadBytes());
      putHead(out, TYPE, verdicts.size(), serial);
      byte[] bytes = out.array();
      for (int i = 0; i < verdicts.size(); i++) {
        bytes[HEAD_BYTES + i / PER_BYTE] |=
            (byte) (Verdict.BY_CODE.indexOf(verdicts.get(i)) << shiftOf(i));
      }
      return bytes;
    }

    private static int bytesFor(int verdicts) {
      return (verdicts + PER_BYTE - 1) / PER_BYTE;
    }

    private static int shiftOf(int index) {
      return 2 * (PER_BYTE - 1 - index % PER_BYTE);
    }
  }
}
