package org.hopsim.protocols.wire.rfc5444;

import java.util.Arrays;
import java.util.List;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Hash;

/** Messages that travel together, under a packet header with no sequence number and no TLVs. */
public final class ManetPacket implements ControlPacket {
  /** The UDP port "manet". */
  public static final int PORT = 269;

  /** What the packet adds to its messages. */
  public static final int OVERHEAD_BYTES = 1;

  private final ManetMessage[] messages;
  private final int payloadBytes;
  private final long fingerprint;

  public ManetPacket(List<? extends ManetMessage> content) {
    messages = content.toArray(new ManetMessage[0]);
    int size = OVERHEAD_BYTES;
    long hash = PORT;
    for (ManetMessage message : messages) {
      size += message.size();
      hash = Hash.of(hash, message.fingerprint());
    }
    payloadBytes = size;
    fingerprint = hash;
  }

  public int messageCount() {
    return messages.length;
  }

  public ManetMessage message(int index) {
    return messages[index];
  }

  public List<ManetMessage> messages() {
    return List.of(messages);
  }

  @Override
  public int port() {
    return PORT;
  }

  @Override
  public int payloadBytes() {
    return payloadBytes;
  }

  @Override
  public long fingerprint() {
    return fingerprint;
  }

  @Override
  public byte[] encode() {
    List<WireMessage> laidOut = Arrays.stream(messages).map(ManetMessage::toWire).toList();
    return new WirePacket(MessageHeader.ABSENT, null, laidOut).encode();
  }

  @Override
  public String toString() {
    return Arrays.toString(messages);
  }
}
