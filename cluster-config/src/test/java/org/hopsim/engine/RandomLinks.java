package org.hopsim.engine;

import static org.hopsim.api.Time.millis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hopsim.channel.link.Link;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.link.RateSteps;
import org.hopsim.channel.mobility.Contact;
import org.hopsim.channel.mobility.Trajectory;

/** Wires, radio links and contacts that come and go, change their rate and lose frames. */
final class RandomLinks {
  private RandomLinks() {}

  /** Wires join any two nodes, however far apart, and some take longer than a whole stretch. */
  static LinkPlan listed(Random random, List<Trajectory> nodes, long duration) {
    Map<Set<Integer>, Link> links = new LinkedHashMap<>();
    while (links.size() < 2 * nodes.size()) {
      int a = random.nextInt(nodes.size());
      int b = (a + 1 + random.nextInt(nodes.size() - 1)) % nodes.size();
      RateSteps rate = rate(random, duration);
      double loss = random.nextInt(3) * 0.1;
      long delay = List.of(0L, 0L, 3_000L, millis(2), millis(250)).get(random.nextInt(5));
      RateSteps whileOn =
          rate.onlyDuring(RateSteps.whileOn(nodes.get(a)))
              .onlyDuring(RateSteps.whileOn(nodes.get(b)));
      links.put(
          Set.of(a, b),
          random.nextBoolean()
              ? Link.radio(a, b, rate, loss)
              : new Link(a, b, true, whileOn, delay, loss, 2 + random.nextInt(30)));
    }
    return new LinkPlan(nodes.size(), List.copyOf(links.values()), node -> node % 5 != 0, null);
  }

  static LinkPlan contacts(Random random, int nodes, long duration, long bitsPerSecond) {
    List<Contact> contacts = new ArrayList<>();
    while (contacts.size() < 5 * nodes) {
      int a = random.nextInt(nodes);
      long start = millis(100) * random.nextLong(duration / millis(100));
      long end = start + millis(1 + random.nextInt(3000));
      contacts.add(new Contact(a, (a + 1 + random.nextInt(nodes - 1)) % nodes, start, end));
    }
    return new LinkPlan(nodes, LinkPlan.linksOf(contacts, bitsPerSecond), node -> true, contacts);
  }

  private static RateSteps rate(Random random, long duration) {
    List<Long> rates = List.of(0L, 300_000L, 2_000_000L, 54_000_000L, 10_000_000_000L);
    RateSteps.Builder steps = new RateSteps.Builder();
    for (long time = 0; time < duration; time += millis(100 * (1 + random.nextInt(40)))) {
      steps.from(time, rates.get(random.nextInt(rates.size())));
    }
    return steps.build();
  }
}
