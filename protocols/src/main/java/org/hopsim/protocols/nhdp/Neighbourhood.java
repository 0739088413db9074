package org.hopsim.protocols.nhdp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/**
 * A router's Link Set and Lost Neighbor Set. Call {@link #expire} with the present time before
 * anything else; its outcome does not depend on how often it was called before.
 */
public final class Neighbourhood {
  /** A Lost Neighbor Tuple (RFC 6130 section 8.2). */
  public record LostNeighbour(int router, long expiry) {}

  private final int self;
  private final NhdpParameters parameters;
  private final @Nullable Link[] linkTo;
  private final ArrayList<Link> links = new ArrayList<>();
  private final ArrayList<LostNeighbour> lostNeighbours = new ArrayList<>();

  private long nextTimeout = Time.NEVER;
  private long graphVersion;
  private long selectorVersion;
  private long statusVersion;

  public Neighbourhood(int self, int networkSize, NhdpParameters parameters) {
    this.self = self;
    this.parameters = parameters;
    linkTo = new Link[networkSize];
  }

  /** In order of router number. */
  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  public @Nullable Link linkTo(int router) {
    return linkTo[router];
  }

  /** In order of router number. */
  public List<LostNeighbour> lostNeighbours(long now) {
    List<LostNeighbour> current = new ArrayList<>();
    for (LostNeighbour lost : lostNeighbours) {
      if (lost.expiry > now) {
        current.add(lost);
      }
    }
    current.sort(Comparator.comparingInt(LostNeighbour::router));
    return current;
  }

  /** Rises when symmetric links, their metrics, willingness or two-hop neighbours change. */
  public long graphVersion() {
    return graphVersion;
  }

  /** Rises when a neighbour starts or stops using this router as a routing MPR. */
  public long selectorVersion() {
    return selectorVersion;
  }

  /** Rises when a link changes its status, which a HELLO should then report (section 13). */
  public long statusVersion() {
    return statusVersion;
  }

  /** No tuple times out before this. */
  public long nextTimeout() {
    return nextTimeout;
  }

  /** Section 12, for a HELLO that came over a link with the given incoming metric. */
  public void receive(Hello hello, int inMetric, long now) {
    Link link = linkTo[hello.originator()];
    if (link == null) {
      link = new Link(hello, parameters, now);
      insert(link);
    }
    boolean wasSelector = link.isRoutingSelector();
    if (link.hear(hello, self, inMetric, now) && link.isSymmetric()) {
      graphVersion++;
    }
    advance(link, now);
    if (link.isRoutingSelector() != wasSelector) {
      selectorVersion++;
    }
  }

  /** Section 14.4: the link layer could not reach the neighbour. */
  public void linkFailed(int router, long now) {
    Link link = linkTo[router];
    if (link != null) {
      link.fail(now);
      advance(link, now);
    }
  }

  public void expire(long now) {
    if (now >= nextTimeout) {
      sweep(now);
    }
  }

  /** Like {@link #expire}, and makes {@link #nextTimeout} exact, which saves idle wake-ups. */
  public void sweep(long now) {
    long earliest = Time.NEVER;
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      boolean kept = true;
      while (kept && link.nextTimeout() <= now) {
        kept = advance(link, link.nextTimeout());
      }
      if (kept) {
        earliest = Math.min(earliest, link.nextTimeout());
      }
    }
    nextTimeout = earliest;
  }

  /** Draws the consequences of section 13, and tells whether the link still exists. */
  private boolean advance(Link link, long time) {
    LinkStatus before = link.status();
    if (link.advanceTo(time) && link.isSymmetric()) {
      graphVersion++;
    }
    if (link.status() != before) {
      statusVersion++;
      if (link.isSymmetric() || before == LinkStatus.SYMMETRIC) {
        symmetryChanged(link, time);
      }
    }
    // L_time never precedes L_HEARD_time on a usable link, so only lost or pending ones end here.
    if (link.expiry() <= time) {
      links.remove(position(link.router()));
      linkTo[link.router()] = null;
      return false;
    }
    nextTimeout = Math.min(nextTimeout, link.nextTimeout());
    return true;
  }

  /** Sections 13.1 and 13.2. */
  private void symmetryChanged(Link link, long time) {
    graphVersion++;
    lostNeighbours.removeIf(lost -> lost.router == link.router() || lost.expiry <= time);
    if (!link.isSymmetric()) {
      lostNeighbours.add(new LostNeighbour(link.router(), time + parameters.neighbourHoldTime()));
    }
  }

  private void insert(Link link) {
    links.add(position(link.router()), link);
    linkTo[link.router()] = link;
  }

  private int position(int router) {
    int index = 0;
    while (index < links.size() && links.get(index).router() < router) {
      index++;
    }
    return index;
  }
}
