package org.hopsim.protocols.aodv;

import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.protocols.aodv.AodvFactory.HelloMode;
import org.hopsim.protocols.aodv.AodvFactory.Hellos;
import org.hopsim.protocols.aodv.AodvFactory.Lifetimes;
import org.hopsim.protocols.aodv.AodvFactory.Repair;
import org.hopsim.protocols.aodv.AodvFactory.Search;
import org.hopsim.protocols.wire.rfc3561.RouteRequest;

/** Registers AODV, and checks its settings by the constraints of section 10. */
public final class AodvProvider implements ProtocolProvider {
  private static final String AUTO = "auto";
  private static final int MAX_TTL = 255;
  private static final int MAX_COUNT = 1_000_000;

  // A lifetime is sent as 32 bits of milliseconds.
  private static final String SHORTEST = "1ms";
  private static final String LONGEST = "1000000s";

  @Override
  public String name() {
    return "aodv";
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    return read(settings);
  }

  static AodvFactory read(Settings settings) {
    Hellos hellos =
        new Hellos(
            settings.choice("hellos", HelloMode.class),
            settings.time("hello-interval", SHORTEST, "10000s"),
            settings.integer("allowed-hello-loss", 1, 100));
    Search search =
        new Search(
            settings.time("node-traversal-time", "1us", "10s"),
            settings.integer("net-diameter", 1, MAX_TTL),
            settings.integer("ttl-start", 1, MAX_TTL),
            settings.integer("ttl-increment", 1, MAX_TTL),
            settings.integer("ttl-threshold", 1, MAX_TTL),
            settings.integer("timeout-buffer", 0, MAX_TTL),
            settings.integer("rreq-retries", 0, 16));
    return new AodvFactory(
        hellos,
        lifetimes(settings, hellos, search),
        search,
        repair(settings, search),
        (settings.flag("gratuitous-replies") ? RouteRequest.GRATUITOUS : 0)
            | (settings.flag("destination-only") ? RouteRequest.DESTINATION_ONLY : 0),
        settings.integer("rreq-rate-limit", 1, MAX_COUNT),
        settings.integer("rerr-rate-limit", 1, MAX_COUNT),
        settings.flag("reply-acks"),
        settings.flag("reboot-wait"),
        settings.time("max-jitter", "0s", "10s"),
        settings.integer("buffer-size", 0, MAX_COUNT),
        settings.positiveTime("buffer-time"),
        (int) settings.longInteger("first-sequence-number", 0, 0xffff_ffffL));
  }

  private static Lifetimes lifetimes(Settings settings, Hellos hellos, Search search) {
    long active = settings.time("active-route-timeout", SHORTEST, LONGEST);
    if (hellos.mode() != HelloMode.OFF && active <= hellos.lifetime()) {
      throw settings.problem(
          "active-route-timeout",
          "this must be above allowed-hello-loss x hello-interval ("
              + Time.format(hellos.lifetime())
              + "); raise it, or lower one of those");
    }
    long mine = timeOr(settings, "my-route-timeout", SHORTEST, 2 * active);
    long delete =
        timeOr(settings, "delete-period", SHORTEST, 5 * Math.max(active, hellos.interval()));
    if (delete < active) {
      throw settings.problem(
          "delete-period",
          "this must be at least active-route-timeout ("
              + Time.format(active)
              + "); raise it, or write auto");
    }
    return new Lifetimes(
        active,
        mine,
        delete,
        timeOr(settings, "blacklist-timeout", "0s", search.retries() * search.netTraversal()));
  }

  private static Repair repair(Settings settings, Search search) {
    int maxHops =
        settings.is("max-repair-ttl", AUTO)
            ? 3 * search.diameter() / 10
            : settings.integer("max-repair-ttl", 1, MAX_TTL);
    return new Repair(
        settings.flag("local-repair") ? maxHops : 0, settings.integer("local-add-ttl", 0, MAX_TTL));
  }

  private static long timeOr(Settings settings, String key, String least, long auto) {
    return settings.is(key, AUTO) ? auto : settings.time(key, least, LONGEST);
  }
}
