package org.hopsim.protocols.wire.rfc5444;

import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.TimeCode;

/** The TLVs that HELLO and TC messages both carry. */
public final class ManetTlvs {
  /** RFC 7181 section 13.3.2, with the type extension 0. */
  public static final AddressAttribute LINK_METRIC = new AddressAttribute(7, 2);

  // The kinds of a LINK_METRIC value, above its 12-bit metric code.
  public static final int INCOMING_LINK = 0x8000;
  public static final int OUTGOING_LINK = 0x4000;
  public static final int INCOMING_NEIGHBOUR = 0x2000;
  public static final int OUTGOING_NEIGHBOUR = 0x1000;

  private static final int INTERVAL_TIME = 0;
  private static final int VALIDITY_TIME = 1;

  private ManetTlvs() {}

  /** RFC 5497 section 7. */
  public static Tlv intervalTime(long interval) {
    return Tlv.of(INTERVAL_TIME, 0, Octets.ofNumber(TimeCode.encode(interval), 1));
  }

  /** RFC 5497 section 7. */
  public static Tlv validityTime(long validity) {
    return Tlv.of(VALIDITY_TIME, 0, Octets.ofNumber(TimeCode.encode(validity), 1));
  }
}
