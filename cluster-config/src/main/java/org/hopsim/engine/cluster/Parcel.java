package org.hopsim.engine.cluster;

import org.hopsim.engine.wire.WireMessage;

/**
 * A numbered piece of a message on a {@link Link}.
 *
 * @param from the sender's place in the run: 0 is the coordinator, members follow
 * @param number {@link #NONE} if it only acknowledges
 * @param received how many parcels the sender has had, in order, from the receiver
 * @param last whether it ends its message
 */
@SuppressWarnings("ArrayRecordComponent")
record Parcel(int from, long number, long received, byte[] bytes, boolean last)
    implements WireMessage {
  static final long NONE = -1;
}
