package org.hopsim.node;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.hopsim.api.BadInputException;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.protocols.buffering.BufferSettings;
import org.hopsim.protocols.buffering.BufferedProtocol;
import org.hopsim.protocols.buffering.Buffering;
import org.hopsim.protocols.zone.ZoneSettings;

/**
 * The scenario's {@code routing} section.
 *
 * @param protocol makes each router's protocol, with link buffering around it if that is on
 * @param shutdownNotice how long before it is switched off a router announces it; 0 if it does not
 */
public record RouterSettings(
    String protocolName,
    ProtocolFactory protocol,
    Buffering buffering,
    int timeToLive,
    boolean linkLayerNotification,
    long shutdownNotice,
    boolean keepsTablesWhileOff,
    StreamsWhileOff streamsWhileOff) {

  /** Ends a message about a protocol that is not known. */
  public static final String PLUGIN_HINT = "\nA protocol of your own needs --plugin FILE.jar";

  /** What becomes of datagrams that fall due at a source that is off. */
  public enum StreamsWhileOff {
    PAUSE,
    DROP,
    DEFER
  }

  private enum Tables {
    FORGET,
    KEEP
  }

  /** Every key of the section with its default and a comment, each protocol's keys included. */
  public static String defaults() {
    return defaults(List.of());
  }

  /** With the keys of protocols that are not on the class path. */
  public static String defaults(List<ProtocolProvider> plugins) {
    StringBuilder text = new StringBuilder(Settings.defaultsBeside(RouterSettings.class));
    text.append('\n').append(BufferSettings.defaults());
    text.append('\n').append(ZoneSettings.defaults());
    for (ProtocolProvider provider : providers(plugins).values()) {
      text.append('\n').append(provider.name()).append(" {\n");
      provider
          .defaults()
          .lines()
          .forEach(line -> text.append(line.isEmpty() ? "" : "  ").append(line).append('\n'));
      text.append("}\n");
    }
    return text.toString();
  }

  /**
   * The defaults, changed by a piece of HOCON such as {@code buffering = l3}, for the default
   * radio.
   */
  public static RouterSettings with(String changes) {
    return from(section(changes), RadioSettings.with(""));
  }

  /** Like {@link #with}, but not yet read. */
  public static Settings section(String changes) {
    return Settings.of(
        ConfigFactory.parseString(changes)
            .withFallback(ConfigFactory.parseString(defaults()))
            .resolve());
  }

  public static RouterSettings from(Settings routing, RadioSettings radio) {
    return from(routing, radio, List.of());
  }

  public static RouterSettings from(
      Settings routing, RadioSettings radio, List<ProtocolProvider> plugins) {
    ProtocolProvider provider = chosen(routing, plugins);
    return from(
        routing, radio, provider.name(), provider.configure(routing.section(provider.name())));
  }

  /** Whether link buffering can work under the protocol that the section chooses. */
  public static boolean canBuffer(Settings routing, List<ProtocolProvider> plugins) {
    ProtocolProvider provider = chosen(routing, plugins);
    return BufferedProtocol.fits(provider.configure(routing.section(provider.name())));
  }

  /** The section's settings around a protocol that need not be registered. */
  public static RouterSettings from(
      Settings routing, RadioSettings radio, String name, ProtocolFactory plain) {
    ProtocolFactory protocol = ZoneSettings.apply(routing, name, plain, radio.propagation());
    BufferSettings buffer = BufferSettings.from(routing);
    boolean buffered = buffer.mode() != Buffering.NONE;
    long notice = routing.positiveTime("shutdown-notice");
    return new RouterSettings(
        name,
        buffered ? BufferedProtocol.around(protocol, buffer, routing) : protocol,
        buffer.mode(),
        routing.integer("ttl", 1, 255),
        routing.flag("link-layer-notification"),
        routing.flag("graceful-shutdown") ? notice : 0,
        routing.choice("while-off.tables", Tables.class) == Tables.KEEP,
        routing.choice("while-off.streams", StreamsWhileOff.class));
  }

  private static ProtocolProvider chosen(Settings routing, List<ProtocolProvider> plugins) {
    Map<String, ProtocolProvider> providers = providers(plugins);
    try {
      return requireNonNull(
          providers.get(routing.choice("protocol", List.copyOf(providers.keySet()))));
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + PLUGIN_HINT);
    }
  }

  private static Map<String, ProtocolProvider> providers(List<ProtocolProvider> plugins) {
    Map<String, ProtocolProvider> providers = new TreeMap<>();
    ServiceLoader.load(ProtocolProvider.class)
        .forEach(provider -> providers.put(provider.name(), provider));
    plugins.forEach(provider -> providers.put(provider.name(), provider));
    return providers;
  }
}
