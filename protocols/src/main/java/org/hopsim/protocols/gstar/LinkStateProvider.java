package org.hopsim.protocols.gstar;

import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.protocols.gstar.GstarFactory.Lett;
import org.hopsim.protocols.gstar.GstarFactory.LettMode;
import org.hopsim.protocols.gstar.GstarFactory.Threshold;
import org.hopsim.protocols.gstar.GstarFactory.Timers;
import org.hopsim.protocols.gstar.GstarFactory.Transport;
import org.hopsim.protocols.gstar.GstarFactory.Weights;

/** Registers GSTAR's baseline, which forwards a chunk whenever it has a path, however poor. */
public final class LinkStateProvider implements ProtocolProvider {
  static final String SHORTEST = "1ms";
  static final String LONGEST = "1000000s";

  /** The bitmap takes a byte for each, and must fit a frame. */
  private static final int MAX_CHUNK_PACKETS = 2000;

  @Override
  public String name() {
    return "link-state";
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    return new GstarFactory(
        timers(settings, Time.NEVER),
        maxJitter(settings),
        new Lett(LettMode.MOVING_AVERAGE, 10, 0),
        new Weights(1, 0, 0),
        Threshold.NONE,
        false,
        transport(settings));
  }

  static Timers timers(Settings settings, long summary) {
    long probe = settings.time("probe-interval", SHORTEST, LONGEST);
    long lsa = settings.time("lsa-interval", SHORTEST, LONGEST);
    return new Timers(
        probe,
        holdTime(settings, "neighbour-hold-time", "probe-interval", probe),
        lsa,
        holdTime(settings, "lsa-hold-time", "lsa-interval", lsa),
        summary);
  }

  static long maxJitter(Settings settings) {
    return settings.time("max-jitter", "0s", "10s");
  }

  static Transport transport(Settings settings) {
    return new Transport(
        settings.integer("chunk-packets", 1, MAX_CHUNK_PACKETS),
        settings.time("flush-time", "1us", LONGEST),
        settings.time("csync-timeout", SHORTEST, LONGEST),
        settings.integer("send-window", 1, MAX_CHUNK_PACKETS),
        settings.is("storage", "unlimited")
            ? Transport.UNLIMITED
            : settings.bytes("storage", "1B", "1000GB"));
  }

  private static long holdTime(Settings settings, String key, String intervalKey, long interval) {
    long hold = settings.time(key, SHORTEST, "10000000s");
    if (hold <= interval) {
      throw settings.problem(
          key,
          "this must be above "
              + intervalKey
              + " ("
              + Time.format(interval)
              + "); raise it, or lower that");
    }
    return hold;
  }
}
