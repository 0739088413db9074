package org.hopsim.runs.export.ns2;

import java.math.BigDecimal;
import org.hopsim.api.Datagram;
import org.hopsim.runs.export.Labels;

/** The two layouts of ns-2's wireless trace. */
public enum Ns2Format {
  OLD,
  /** What {@code $ns use-newtrace} gives. */
  NEW;

  String render(TraceLine line) {
    StringBuilder text = new StringBuilder(256);
    if (this == OLD) {
      renderOld(line, text);
    } else {
      renderNew(line, text);
    }
    return text.append('\n').toString();
  }

  private static void renderOld(TraceLine line, StringBuilder text) {
    TraceLine.Mac mac = line.mac();
    TraceLine.Ip ip = line.ip();
    text.append(line.action()).append(' ').append(Labels.seconds(line.time()));
    text.append(" _").append(line.node()).append("_ ").append(line.layer());
    text.append(line.reason().length() < 4 ? "  " : " ").append(line.reason());
    text.append(' ').append(ip == null ? 0 : ip.id());
    text.append(' ').append(line.type()).append(' ').append(line.size());
    text.append(" [").append(Long.toHexString(mac.duration()));
    text.append(' ').append(Integer.toHexString(mac.destination()));
    text.append(' ').append(Integer.toHexString(mac.source()));
    text.append(' ').append(Integer.toHexString(mac.etherType())).append("] ");
    TraceLine.Arp arp = line.arp();
    if (arp != null) {
      text.append("------- [").append(arp.operation());
      text.append(' ').append(arp.sender()).append('/').append(arp.sender());
      text.append(' ').append(arp.targetMac()).append('/').append(arp.target()).append(']');
    }
    if (ip == null) {
      return;
    }
    text.append("------- [").append(ip.source()).append(':').append(ip.port());
    text.append(' ').append(ip.destination()).append(':').append(ip.port());
    text.append(' ').append(ip.ttl()).append(' ').append(Math.max(0, line.nextHop())).append("] ");
    Datagram datagram = ip.datagram();
    if (datagram != null) {
      text.append('[')
          .append(datagram.sequence())
          .append("] ")
          .append(datagram.hops())
          .append(" 0");
    }
  }

  private static void renderNew(TraceLine line, StringBuilder text) {
    TraceLine.Mac mac = line.mac();
    TraceLine.Ip ip = line.ip();
    text.append(Character.toLowerCase(line.action()));
    text.append(" -t ").append(Labels.seconds(line.time()));
    text.append(" -Hs ").append(line.node());
    text.append(" -Hd ").append(line.nextHop() < 0 ? TraceLine.NO_HOP : line.nextHop());
    text.append(" -Ni ").append(line.node());
    text.append(" -Nx ")
        .append(centimetres(line.x()))
        .append(" -Ny ")
        .append(centimetres(line.y()));
    text.append(" -Nz 0.00 -Ne -1.000000 -Nl ").append(line.layer());
    text.append(" -Nw ").append(line.reason());
    text.append(" -Ma ").append(Long.toHexString(mac.duration()));
    text.append(" -Md ").append(Integer.toHexString(mac.destination()));
    text.append(" -Ms ").append(Integer.toHexString(mac.source()));
    text.append(" -Mt ").append(Integer.toHexString(mac.etherType())).append(' ');
    TraceLine.Arp arp = line.arp();
    if (arp != null) {
      text.append("-P arp -Po ").append(arp.operation());
      text.append(" -Pms ").append(arp.sender()).append(" -Ps ").append(arp.sender());
      text.append(" -Pmd ")
          .append(arp.targetMac())
          .append(" -Pd ")
          .append(arp.target())
          .append(' ');
    }
    if (ip == null) {
      return;
    }
    Datagram datagram = ip.datagram();
    text.append("-Is ").append(ip.source()).append('.').append(ip.port());
    text.append(" -Id ").append(ip.destination()).append('.').append(ip.port());
    text.append(" -It ").append(line.type()).append(" -Il ").append(line.size());
    text.append(" -If ").append(datagram == null ? 0 : datagram.flow());
    text.append(" -Ii ").append(ip.id()).append(" -Iv ").append(ip.ttl()).append(' ');
    if (datagram != null) {
      text.append("-Pn cbr -Pi ").append(datagram.sequence());
      text.append(" -Pf ").append(datagram.hops()).append(" -Po 0 ");
    }
  }

  private static String centimetres(double metres) {
    return BigDecimal.valueOf(Math.round(metres * 100), 2).toPlainString();
  }
}
