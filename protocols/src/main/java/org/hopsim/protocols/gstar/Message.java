package org.hopsim.protocols.gstar;

import org.hopsim.api.ControlPacket;

/** A control packet of GSTAR. */
interface Message extends ControlPacket {
  /** None is assigned to GSTAR, so this is one of the dynamic ports. */
  int PORT = 49700;

  /** The type, the sender, its sequence number and the length, before a list. */
  int LIST_HEAD_BYTES = 16;

  @Override
  default int port() {
    return PORT;
  }
}
