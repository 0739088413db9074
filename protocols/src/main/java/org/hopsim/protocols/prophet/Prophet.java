package org.hopsim.protocols.prophet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.protocols.dtn.DtnProtocol;
import org.hopsim.protocols.dtn.DtnSettings;
import org.hopsim.protocols.wire.Octets;

/**
 * PRoPHET with the forwarding strategy GRTR (section 3.6): a neighbour gets a copy if it is more
 * likely than this router to deliver it.
 */
final class Prophet extends DtnProtocol {
  private final Parameters parameters;
  private final Predictabilities own;

  /** What the neighbours of the moment have told. It is aged in step with this router's table. */
  private final TreeMap<Integer, Predictabilities> theirs = new TreeMap<>();

  /** For each of those neighbours, the destinations for which it is the better carrier. */
  private final TreeMap<Integer, BitSet> betterFor = new TreeMap<>();

  private long nextExchange = Time.NEVER;

  Prophet(DtnSettings settings, Parameters parameters) {
    super(settings);
    this.parameters = parameters;
    this.own = new Predictabilities(parameters);
  }

  @Override
  protected boolean relaysTo(int neighbour, Datagram stored) {
    BitSet destinations = betterFor.get(neighbour);
    return destinations != null && destinations.get(stored.destination());
  }

  @Override
  protected void contactBegan(Node node, int neighbour) {
    tell(neighbour, rib(node));
    if (nextExchange == Time.NEVER) {
      scheduleExchange(node);
    }
  }

  @Override
  protected void contactEnded(int neighbour) {
    theirs.remove(neighbour);
    betterFor.remove(neighbour);
    if (neighbours().isEmpty()) {
      nextExchange = Time.NEVER;
    }
  }

  @Override
  protected void told(Node node, int neighbour, Octets notice) {
    Rib part = Rib.decode(notice);
    Predictabilities table =
        theirs.computeIfAbsent(neighbour, unused -> new Predictabilities(parameters));
    age(node);
    table.values().subMap(part.from(), part.to()).clear();
    table.values().putAll(part.values());
    // Section 3.2.2, SC3: an exchange counts as an encounter with every router in contact.
    theirs.keySet().forEach(inContact -> own.encounter(inContact, node.now()));
    part.values().remove(node.id());
    part.values().forEach((destination, value) -> own.learn(neighbour, destination, value));
    theirs.forEach(this::compare);
  }

  @Override
  public long nextDeadline() {
    return Math.min(nextExchange, super.nextDeadline());
  }

  @Override
  public void wake(Node node) {
    if (nextExchange <= node.now()) {
      List<Octets> rib = rib(node);
      neighbours().forEach(neighbour -> tell(neighbour, rib));
      scheduleExchange(node);
    }
    super.wake(node);
  }

  @Override
  public void forgetTables() {
    own.clear();
  }

  @Override
  public List<Table> tables(Node node) {
    double decay = own.decayAt(node.now());
    List<List<String>> rows = new ArrayList<>();
    own.values()
        .forEach(
            (destination, value) ->
                rows.add(
                    List.of(
                        node.nameOf(destination),
                        String.format(Locale.ROOT, "%.6f", value * decay))));
    List<Table> tables = new ArrayList<>(super.tables(node));
    tables.add(new Table("predictabilities", List.of("destination", "predictability"), rows));
    return tables;
  }

  private void compare(int neighbour, Predictabilities table) {
    BitSet better = new BitSet();
    table
        .values()
        .forEach((destination, value) -> better.set(destination, value > own.of(destination)));
    BitSet before = betterFor.put(neighbour, better);
    if (before == null || better.stream().anyMatch(destination -> !before.get(destination))) {
      reconsider(neighbour);
    }
  }

  private List<Octets> rib(Node node) {
    age(node);
    return Rib.encode(own.values(), node.networkSize(), MAX_NOTICE_BYTES);
  }

  private void age(Node node) {
    own.age(node.now());
    theirs.values().forEach(table -> table.age(node.now()));
  }

  private void scheduleExchange(Node node) {
    long interval = parameters.exchangeInterval();
    nextExchange = node.now() + node.random().nextTime(interval / 2, interval + interval / 2);
  }
}
