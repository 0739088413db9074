package org.hopsim.protocols.wire.rfc5444;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.protocols.wire.Octets;

/**
 * One type of address TLV, with a number as its value.
 *
 * @param valueBytes the length of one address's value
 */
public record AddressAttribute(int type, int valueBytes) {
  /** The value of an address that does not have the attribute. */
  public static final int NONE = -1;

  /**
   * The TLVs that give each address of a block its value. A stretch of addresses that all have one
   * gets either a multivalue TLV, or a TLV for each run of equal values if that is no longer.
   */
  public List<Tlv> tlvs(int[] values) {
    List<Tlv> tlvs = new ArrayList<>();
    int first = 0;
    while (first < values.length) {
      int end = first;
      while (end < values.length && values[end] != NONE) {
        end++;
      }
      if (end > first) {
        List<Tlv> runs = runs(values, first, end);
        tlvs.addAll(runs.size() == 1 ? runs : shorter(runs, values, first, end));
      }
      first = end + 1;
    }
    return tlvs;
  }

  private List<Tlv> runs(int[] values, int first, int end) {
    List<Tlv> runs = new ArrayList<>();
    int start = first;
    for (int i = first + 1; i <= end; i++) {
      if (i == end || values[i] != values[start]) {
        Octets value = Octets.ofNumber(values[start], valueBytes);
        runs.add(new Tlv(type, 0, start, i - 1, List.of(value)));
        start = i;
      }
    }
    return runs;
  }

  private List<Tlv> shorter(List<Tlv> runs, int[] values, int first, int end) {
    List<Octets> each = new ArrayList<>();
    for (int i = first; i < end; i++) {
      each.add(Octets.ofNumber(values[i], valueBytes));
    }
    List<Tlv> multivalue = List.of(new Tlv(type, 0, first, end - 1, each));
    int addresses = values.length;
    return Tlv.blockSize(runs, addresses) <= Tlv.blockSize(multivalue, addresses)
        ? runs
        : multivalue;
  }
}
