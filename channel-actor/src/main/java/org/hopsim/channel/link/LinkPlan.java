package org.hopsim.channel.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Contact;
import org.jspecify.annotations.Nullable;

/**
 * The links that a scenario lists, at most one for each pair of nodes. Like movement, it is fixed
 * before the run, so every cell and router can look it up without asking another.
 */
public final class LinkPlan {
  /** Every node has a radio, and positions alone decide who hears whom. */
  public static final LinkPlan NONE = new LinkPlan(0, List.of(), node -> true, null);

  private static final Link[] NO_LINKS = {};

  /** Each node's links, by peer. */
  private final Link[][] byNode;

  private final boolean[] radioless;
  private final boolean byContacts;
  private final int contacts;
  private final int size;

  /**
   * Wires must already be down whenever one of their nodes is off.
   *
   * @param trace if given, radios hear each other only over listed links, wherever they are
   */
  public LinkPlan(
      int nodes, List<Link> links, IntPredicate hasRadio, @Nullable List<Contact> trace) {
    this.byContacts = trace != null;
    this.contacts = trace == null ? 0 : trace.size();
    this.size = links.size();
    this.byNode = new Link[nodes][];
    this.radioless = new boolean[nodes];
    Map<Integer, List<Link>> ends = new HashMap<>();
    for (Link link : links) {
      ends.computeIfAbsent(link.a(), unused -> new ArrayList<>()).add(link);
      ends.computeIfAbsent(link.b(), unused -> new ArrayList<>()).add(link);
    }
    for (int i = 0; i < nodes; i++) {
      int node = i;
      radioless[node] = !hasRadio.test(node);
      byNode[node] =
          ends.getOrDefault(node, List.of()).stream()
              .sorted(Comparator.comparingInt(link -> link.peerOf(node)))
              .toArray(Link[]::new);
    }
  }

  /** A radio link for each pair that ever meets. Contacts that touch or overlap become one. */
  public static List<Link> linksOf(List<Contact> contacts, long bitsPerSecond) {
    Map<Long, List<Contact>> byPair = new TreeMap<>();
    for (Contact contact : contacts) {
      long pair =
          (long) Math.min(contact.a(), contact.b()) << Integer.SIZE
              | Math.max(contact.a(), contact.b());
      byPair.computeIfAbsent(pair, unused -> new ArrayList<>()).add(contact);
    }
    List<Link> links = new ArrayList<>();
    for (List<Contact> meetings : byPair.values()) {
      meetings.sort(Comparator.comparingLong(Contact::start));
      RateSteps.Builder steps = new RateSteps.Builder();
      long upUntil = 0;
      for (Contact contact : meetings) {
        if (contact.start() >= upUntil) {
          steps.from(upUntil, 0).from(contact.start(), bitsPerSecond);
        }
        upUntil = Math.max(upUntil, contact.end());
      }
      if (upUntil != Time.NEVER) {
        steps.from(upUntil, 0);
      }
      links.add(Link.radio(meetings.get(0).a(), meetings.get(0).b(), steps.build(), 0));
    }
    return links;
  }

  /** How many pairs have a link. */
  public int size() {
    return size;
  }

  public boolean isByContacts() {
    return byContacts;
  }

  public boolean hasRadio(int node) {
    return node >= radioless.length || !radioless[node];
  }

  public boolean hasRadios() {
    return radioless.length == 0 || IntStream.range(0, radioless.length).anyMatch(this::hasRadio);
  }

  /** How many contacts the trace has. */
  public int contacts() {
    return contacts;
  }

  /** In order of peer. */
  public List<Link> linksAt(int node) {
    return Collections.unmodifiableList(Arrays.asList(arrayAt(node)));
  }

  public List<Link> wiresAt(int node) {
    return linksAt(node).stream().filter(Link::wired).toList();
  }

  public @Nullable Link between(int node, int peer) {
    Link[] links = arrayAt(node);
    int low = 0;
    int high = links.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = links[middle].peerOf(node);
      if (found == peer) {
        return links[middle];
      } else if (found < peer) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return null;
  }

  /** Whether its two routers are told when the link comes and goes. */
  public boolean isReported(Link link) {
    return link.wired() || byContacts;
  }

  /** Whether a packet for the peer leaves on a wire: one that is up, or the only way there is. */
  public boolean usesWire(int node, int peer, long time) {
    Link link = between(node, peer);
    return link != null
        && link.wired()
        && (link.rate().isUpAt(time) || byContacts || !hasRadio(node) || !hasRadio(peer));
  }

  /** Whether nothing in the plan keeps two radios apart between two moments. */
  public boolean letsRadioThrough(int node, int peer, long from, long to) {
    Link link = between(node, peer);
    return hasRadio(node)
        && hasRadio(peer)
        && ((link == null || link.wired()) ? !byContacts : link.rate().isUpDuring(from, to));
  }

  /** The data rate to a peer; zero if the plan rules the link out at that time. */
  public long bitsPerSecond(int node, int peer, long time, long usualRadioRate) {
    Link link = between(node, peer);
    if (link != null && (!link.wired() || usesWire(node, peer, time))) {
      return link.rate().at(time);
    }
    return letsRadioThrough(node, peer, time, time) ? usualRadioRate : 0;
  }

  private Link[] arrayAt(int node) {
    return node < byNode.length ? byNode[node] : NO_LINKS;
  }
}
