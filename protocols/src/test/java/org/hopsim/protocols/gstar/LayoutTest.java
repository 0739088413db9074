package org.hopsim.protocols.gstar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import org.hopsim.protocols.common.Adjacency;
import org.junit.jupiter.api.Test;

/** The packets of the thesis's figures, row by row. Node n has the address 10.0.0.n. */
class LayoutTest {
  private static final ChunkLabel FROM_A_TO_C = new ChunkLabel(0, 2, 2, 0);

  @Test
  void linkProbeOfFigure22() {
    expect(new LinkProbe(0, 9), "00000001 0a000001 00000009");
  }

  @Test
  void floodedLsaOfFigure23() {
    Adjacency.Builder sett = new Adjacency.Builder();
    sett.add(1, 6666);
    sett.add(2, 60000);
    Adjacency.Builder lett = new Adjacency.Builder();
    lett.add(1, 1);
    lett.add(2, 2);
    String rows =
        "00000002 0a000001 00000009 00000002 0a000002 00001a0a 00000001 0a000003 0000ea60 00000002";

    expect(new FloodedLsa(0, 9, sett.build(), lett.build(), FloodedLsa.NOT_TOLD), rows);
    expect(new FloodedLsa(0, 9, sett.build(), lett.build(), 0.5f), rows + "3f000000");
  }

  @Test
  void summaryVectorAndItsAckOfFigures25And26() {
    List<SummaryVector.Entry> first = List.of(new SummaryVector.Entry(0, 7));

    expect(
        new SummaryVector(false, 1, 9, first),
        "00000003 0a000002 00000009 00000001 0a000001 00000007");
    expect(
        new SummaryVector(true, 7, 9, first),
        "00000004 0a000008 00000009 00000001 0a000001 00000007");
  }

  @Test
  void disseminatedLsaOfFigure27() {
    expect(
        new DisseminatedLsa(
            0, 9, List.of(new DisseminatedLsa.Link(1, 1), new DisseminatedLsa.Link(2, 0.5f))),
        "00000005 0a000001 00000009 00000002 0a000002 3f800000 0a000003 3f000000");
  }

  @Test
  void csyncOfFigure36() {
    expect(
        new Csync(0, FROM_A_TO_C, 3, 0), "00000008 0a000001 00000002 0a000001 0a000003 00000003");
    expect(
        new Csync(1, FROM_A_TO_C.afterHop(), 3, 192),
        "00000108 0a000002 00000002 0a000001 0a000003 00000003 000000c0");
  }

  @Test
  void csyncAckOfFigure39() {
    expect(
        new CsyncAck(new Csync(0, FROM_A_TO_C, 3, 0), BitSet.valueOf(new long[] {0b101})),
        "00000006 0a000001 00000002 0a000001 0a000003 00000003 010001");
  }

  @Test
  void dataHeaderOfFigure310() {
    DataHeader header = new DataHeader(0, FROM_A_TO_C, 1, 1024);

    assertThat(header.encode())
        .hasSize(header.bytes())
        .isEqualTo(bytes("00000007 0a000001 00000002 0a000001 0a000003 00000001 00000400"));
  }

  private static void expect(Message message, String rows) {
    assertThat(message.encode()).hasSize(message.payloadBytes()).isEqualTo(bytes(rows));
  }

  private static byte[] bytes(String rows) {
    return HexFormat.of().parseHex(rows.replace(" ", ""));
  }
}
