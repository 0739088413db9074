package org.hopsim.protocols.olsr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsim.api.Time;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.rfc3626.AddressList;
import org.hopsim.protocols.wire.rfc3626.HelloBody;
import org.hopsim.protocols.wire.rfc3626.LinkBlock;
import org.hopsim.protocols.wire.rfc3626.OlsrMessage;
import org.hopsim.protocols.wire.rfc3626.OlsrTime;
import org.jspecify.annotations.Nullable;

/**
 * Link sensing and neighbour detection (RFC 3626 sections 7, 8, 13 and 14). Every method but {@link
 * #expire} expects that the set is up to date.
 */
final class LinkSet {
  private final int ownAddress;
  private final OlsrFactory settings;
  private final ArrayList<LinkTuple> links = new ArrayList<>();

  /** The router of each link, rising. */
  private int[] routers = new int[0];

  private long nextTimeout = Time.NEVER;
  private long version;
  private boolean selectorFailed;

  LinkSet(int self, OlsrFactory settings) {
    this.ownAddress = Ipv4.addressOf(self);
    this.settings = settings;
  }

  /** In order of router number. */
  List<LinkTuple> links() {
    return links;
  }

  @Nullable LinkTuple linkTo(int router) {
    int index = Arrays.binarySearch(routers, router);
    return index < 0 ? null : links.get(index);
  }

  /** Rises with every change that routes or MPRs depend on. */
  long version() {
    return version;
  }

  /** Nothing expires before this. */
  long nextTimeout() {
    return nextTimeout;
  }

  /** Whether the link to an MPR selector has failed since this was last asked. */
  boolean takeSelectorFailure() {
    boolean failed = selectorFailed;
    selectorFailed = false;
    return failed;
  }

  /** Section 14.3: every packet is a sample of its link's quality. */
  void packetHeard(int sender, int packetSequence, long now) {
    LinkTuple link = linkTo(sender);
    if (link != null && link.quality != null) {
      link.quality.countGap(packetSequence);
      if (link.quality.isLow()) {
        link.judge(now, settings.hold().neighbour());
        update(link, now);
      }
      link.quality.countHeard(now);
      link.judge(now, settings.hold().neighbour());
      update(link, now);
    }
  }

  void receive(int sender, int packetSequence, OlsrMessage message, boolean safe, long now) {
    HelloBody hello = (HelloBody) message.body();
    long validUntil = now + message.validity();
    LinkTuple link = linkTo(sender);
    if (link == null) {
      link = add(sender, packetSequence);
    }
    if (link.quality != null) {
      link.quality.expectHellos(OlsrTime.decode(hello.htime()), now);
      link.pending &= !link.quality.isHigh();
    }
    sense(link, blockWithOwnAddress(hello), validUntil);
    if (link.willingness != hello.willingness()) {
      link.willingness = hello.willingness();
      version++;
    }
    setSafe(link, safe);
    update(link, now);
    if (link.symmetric) {
      for (LinkBlock block : hello.blocks()) {
        updateTwoHop(link.twoHop, block, validUntil);
      }
      nextTimeout = Math.min(nextTimeout, validUntil);
    }
  }

  void setSafe(LinkTuple link, boolean safe) {
    version += link.safe == safe ? 0 : 1;
    link.safe = safe;
  }

  /** Section 13. */
  void linkFailed(int neighbour, long now) {
    LinkTuple link = linkTo(neighbour);
    if (link != null && link.linkType(now) != LinkBlock.LOST_LINK) {
      link.lostUntil = now + settings.hold().neighbour();
      link.expiry = link.lostUntil;
      update(link, now);
    }
  }

  /** Brings the set up to date. The result does not depend on how often this is called. */
  void expire(long now) {
    if (now < nextTimeout) {
      return;
    }
    nextTimeout = Time.NEVER;
    for (int i = 0; i < links.size(); i++) {
      expire(links.get(i), now);
    }
    if (links.removeIf(link -> link.expiry <= now)) {
      index();
    }
  }

  private void expire(LinkTuple link, long now) {
    while (link.quality != null && link.quality.silentAt() <= Math.min(now, link.expiry)) {
      long silentAt = link.quality.silentAt();
      link.quality.countSilence();
      if (link.quality.isLow()) {
        link.judge(silentAt, settings.hold().neighbour());
      }
    }
    update(link, now);
    int tuples = link.twoHop.size();
    nextTimeout = Math.min(nextTimeout, link.twoHop.expire(now));
    version += tuples - link.twoHop.size();
  }

  /** Sections 7.1.1 and 8.4.1. */
  private void sense(LinkTuple link, @Nullable LinkBlock own, long validUntil) {
    link.heardUntil = validUntil;
    if (own != null) {
      if (own.linkType() == LinkBlock.LOST_LINK) {
        link.symmetricUntil = 0;
      } else if (own.linkType() != LinkBlock.UNSPEC_LINK) {
        link.symmetricUntil = validUntil;
        link.expiry = validUntil + settings.hold().neighbour();
      }
      if (own.neighbourType() == LinkBlock.MPR_NEIGH) {
        link.selectorUntil = validUntil;
      }
    }
    link.expiry = Math.max(link.expiry, validUntil);
  }

  private @Nullable LinkBlock blockWithOwnAddress(HelloBody hello) {
    for (LinkBlock block : hello.blocks()) {
      for (int i = 0; i < block.addresses().size(); i++) {
        if (block.addresses().get(i) == ownAddress && block.isValid()) {
          return block;
        }
      }
    }
    return null;
  }

  /** Section 8.2.1. */
  private void updateTwoHop(TwoHopTuples tuples, LinkBlock block, long validUntil) {
    boolean symmetric = block.neighbourType() != LinkBlock.NOT_NEIGH;
    AddressList addresses = block.isValid() ? block.addresses() : AddressList.EMPTY;
    for (int i = 0; i < addresses.size(); i++) {
      if (addresses.get(i) != ownAddress) {
        int router = Ipv4.routerOf(addresses.get(i));
        boolean changed =
            symmetric ? tuples.put(router, block.isSafe(i), validUntil) : tuples.remove(router);
        version += changed ? 1 : 0;
      }
    }
  }

  /** Works out a link's status from its times (section 14.2), and acts on a loss (section 8.5). */
  private void update(LinkTuple link, long now) {
    boolean symmetric =
        Math.min(link.symmetricUntil, link.expiry) > now && link.lostUntil <= now && !link.pending;
    if (!symmetric) {
      selectorFailed |= link.selector;
      link.selectorUntil = 0;
      link.twoHop.clear();
    }
    boolean selector = link.selectorUntil > now;
    if (symmetric != link.symmetric || selector != link.selector) {
      link.symmetric = symmetric;
      link.selector = selector;
      version++;
    }
    if (link.expiry > now) {
      nextTimeout = Math.min(nextTimeout, link.nextChange(now));
    }
  }

  private LinkTuple add(int router, int packetSequence) {
    OlsrFactory.LinkHysteresis rule = settings.hysteresis();
    LinkTuple link =
        new LinkTuple(router, rule == null ? null : new LinkQuality(rule, packetSequence));
    links.add(-Arrays.binarySearch(routers, router) - 1, link);
    index();
    return link;
  }

  private void index() {
    routers = new int[links.size()];
    for (int i = 0; i < routers.length; i++) {
      routers[i] = links.get(i).router;
    }
  }
}
