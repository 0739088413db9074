package org.example.trail;

import java.nio.ByteBuffer;
import org.hopsim.api.ControlPacket;

record Beacon(int origin, int sequence, int hops) implements ControlPacket {
  public int port() {
    return 6000;
  }

  public int payloadBytes() {
    return 12;
  }

  public byte[] encode() {
    return ByteBuffer.allocate(12).putInt(origin).putInt(sequence).putInt(hops).array();
  }
}
