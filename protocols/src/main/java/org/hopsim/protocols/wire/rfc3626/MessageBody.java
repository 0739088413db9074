package org.hopsim.protocols.wire.rfc3626;

import java.nio.ByteBuffer;

/** What follows the header of an OLSR message. */
public sealed interface MessageBody permits HelloBody, TcBody, MidBody, HnaBody, UnknownBody {
  /** The Message Type field. */
  int type();

  /** In bytes. */
  int size();

  long fingerprint();

  void writeTo(ByteBuffer out);
}
