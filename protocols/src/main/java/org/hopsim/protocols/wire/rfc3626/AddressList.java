package org.hopsim.protocols.wire.rfc3626;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.WireReader;
import org.jspecify.annotations.Nullable;

/** An immutable list of IPv4 addresses. */
public final class AddressList {
  public static final AddressList EMPTY = of();

  private final int[] addresses;
  private final long fingerprint;

  private AddressList(int[] addresses) {
    this.addresses = addresses;
    long hash = addresses.length;
    for (int address : addresses) {
      hash = Hash.of(hash, address);
    }
    fingerprint = hash;
  }

  public static AddressList of(int... addresses) {
    return new AddressList(addresses.clone());
  }

  /** Takes all that is left in the reader. */
  static AddressList read(WireReader in) {
    IntArrayList addresses = new IntArrayList();
    while (in.hasMore()) {
      addresses.add(in.int32("address"));
    }
    return new AddressList(addresses.toIntArray());
  }

  public int size() {
    return addresses.length;
  }

  public int get(int index) {
    return addresses[index];
  }

  /** The addresses from one index up to, but without, another. */
  public AddressList slice(int from, int to) {
    return new AddressList(Arrays.copyOfRange(addresses, from, to));
  }

  /** The addresses that are in either list, once each. */
  public AddressList union(AddressList other) {
    return new AddressList(
        IntStream.concat(Arrays.stream(addresses), Arrays.stream(other.addresses))
            .distinct()
            .sorted()
            .toArray());
  }

  int bytes() {
    return Ipv4.ADDRESS_BYTES * addresses.length;
  }

  long fingerprint() {
    return fingerprint;
  }

  void writeTo(ByteBuffer out) {
    for (int address : addresses) {
      out.putInt(address);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AddressList list && Arrays.equals(addresses, list.addresses);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(addresses);
  }

  @Override
  public String toString() {
    return Arrays.stream(addresses).mapToObj(Ipv4::format).toList().toString();
  }
}
