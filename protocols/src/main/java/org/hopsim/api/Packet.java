package org.hopsim.api;

/** What one router hands to another: a UDP packet of user data or of a routing protocol, or ARP. */
public sealed interface Packet permits Datagram, ControlPacket, ArpMessage {
  /** The IPv4 and UDP headers around every payload. */
  int HEADER_BYTES = 28;

  /** The largest payload that fits an 802.11 frame body; IP fragmentation is not simulated. */
  int MAX_PAYLOAD_BYTES = 2304 - 8 - HEADER_BYTES;

  /** The length of the UDP payload. */
  int payloadBytes();

  /** The length with all headers, from IP's on. */
  default int ipBytes() {
    return HEADER_BYTES + payloadBytes();
  }

  /** A hash of the content, the same on every machine. It goes into the run's digest. */
  long fingerprint();
}
