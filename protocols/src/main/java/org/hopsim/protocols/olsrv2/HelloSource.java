package org.hopsim.protocols.olsrv2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hopsim.api.Node;
import org.hopsim.protocols.common.MessageParts;
import org.hopsim.protocols.common.MessageSchedule;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.nhdp.Link;
import org.hopsim.protocols.nhdp.LinkReport;
import org.hopsim.protocols.nhdp.LinkStatus;
import org.hopsim.protocols.nhdp.Neighbourhood;
import org.hopsim.protocols.nhdp.Willingness;

/** Decides when a router sends a HELLO, and what it says. */
final class HelloSource {
  private static final long UNSEEN = -1;

  private final int self;
  private final Olsrv2Factory settings;
  private final MessageSchedule schedule;
  private Willingness willingness;

  private Mprs mprs = Mprs.NONE;
  private long mprsVersion = UNSEEN;

  // What the last HELLO said.
  private Mprs reportedMprs = Mprs.NONE;
  private long reportedStatusVersion;
  private List<LinkReport> reported = List.of();
  private List<Hello> messages = List.of();

  HelloSource(int self, Olsrv2Factory settings) {
    this.self = self;
    this.settings = settings;
    schedule = new MessageSchedule(settings.hello().timing());
    willingness = settings.willingness().common();
  }

  long due() {
    return schedule.due();
  }

  /** The start is itself a trigger (RFC 5148 section 5.2), which later changes join. */
  void start(Node node, Neighbourhood neighbourhood) {
    willingness = settings.willingness().of(node);
    mprsVersion = UNSEEN;
    reportedMprs = currentMprs(neighbourhood);
    reportedStatusVersion = neighbourhood.statusVersion();
    schedule.start(node.now(), settings.hello().timing().triggeredJitter(), node.random());
  }

  void stop() {
    schedule.stop();
  }

  /** RFC 6130 section 13 and RFC 7181 section 15.2: a new link status or MPR set is a trigger. */
  void noticeChanges(Node node, Neighbourhood neighbourhood) {
    if (schedule.acceptsTrigger()
        && (neighbourhood.statusVersion() != reportedStatusVersion
            || !currentMprs(neighbourhood).sameAs(reportedMprs))) {
      schedule.trigger(node.now(), node.random());
    }
  }

  /** One HELLO, or several if the links do not fit in one packet (RFC 6130 section 11.1). */
  List<Hello> generate(Node node, Neighbourhood neighbourhood) {
    schedule.sent(node.now(), node.random());
    reportedMprs = currentMprs(neighbourhood);
    reportedStatusVersion = neighbourhood.statusVersion();
    List<LinkReport> reports = reports(neighbourhood, node.now(), this::report);
    if (messages.isEmpty() || !reports.equals(reported)) {
      reported = reports;
      messages = pack(reports);
    }
    return messages;
  }

  /** The HELLO of a graceful shutdown, in which every link is lost. */
  List<Hello> farewell(Neighbourhood neighbourhood, long now) {
    return pack(
        reports(neighbourhood, now, link -> LinkReport.bare(link.router(), LinkStatus.LOST)));
  }

  private Mprs currentMprs(Neighbourhood neighbourhood) {
    if (mprsVersion != neighbourhood.graphVersion()) {
      mprsVersion = neighbourhood.graphVersion();
      mprs = Mprs.select(neighbourhood.links());
    }
    return mprs;
  }

  private static List<LinkReport> reports(
      Neighbourhood neighbourhood, long now, Function<Link, LinkReport> describe) {
    List<LinkReport> reports = new ArrayList<>();
    for (Link link : neighbourhood.links()) {
      if (link.status() != LinkStatus.PENDING) {
        reports.add(describe.apply(link));
      }
    }
    for (Neighbourhood.LostNeighbour lost : neighbourhood.lostNeighbours(now)) {
      Link link = neighbourhood.linkTo(lost.router());
      if (link == null || link.status() == LinkStatus.PENDING) {
        reports.add(LinkReport.bare(lost.router(), LinkStatus.LOST_NEIGHBOUR));
      }
    }
    reports.sort(Comparator.comparingInt(LinkReport::router));
    return reports;
  }

  private LinkReport report(Link link) {
    int router = link.router();
    if (link.status() == LinkStatus.LOST) {
      return LinkReport.bare(router, LinkStatus.LOST);
    }
    return new LinkReport(
        router,
        link.status(),
        link.inMetric(),
        link.isSymmetric() ? link.outMetric() : LinkReport.UNKNOWN_METRIC,
        mprs.isFlooding(router),
        mprs.isRouting(router));
  }

  private List<Hello> pack(List<LinkReport> reports) {
    long validity = settings.hello().holdTime();
    long interval = settings.hello().timing().interval();
    return MessageParts.split(
        reports.size(),
        settings.maxMessageBytes(),
        (from, to) -> new Hello(self, validity, interval, willingness, reports.subList(from, to)),
        Hello::size);
  }
}
