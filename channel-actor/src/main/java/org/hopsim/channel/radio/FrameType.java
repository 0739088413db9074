package org.hopsim.channel.radio;

/** The kinds of 802.11 frame, with the bytes that each has besides a packet. */
public enum FrameType {
  /** MAC header, LLC/SNAP header and checksum. */
  DATA(24 + 8 + 4),
  RTS(20),
  CTS(14),
  ACK(14);

  private final int overheadBytes;

  FrameType(int overheadBytes) {
    this.overheadBytes = overheadBytes;
  }

  public int overheadBytes() {
    return overheadBytes;
  }
}
