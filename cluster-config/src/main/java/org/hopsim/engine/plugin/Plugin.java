package org.hopsim.engine.plugin;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.slf4j.LoggerFactory;

/** A user's jar of protocols. */
public final class Plugin {
  private static final String SERVICES = "META-INF/services/" + ProtocolProvider.class.getName();
  private static final Pattern PROTOCOL_NAME = Pattern.compile("[A-Za-z][\\w-]*");

  private final PluginJar jar;
  private final PluginLoader loader;
  private final List<ProtocolProvider> providers;

  Plugin(Path path) {
    jar = PluginJar.read(path);
    loader = new PluginLoader(jar);
    providers = guarded("loading its protocols", this::findProviders);
    if (providers.isEmpty()) {
      throw problem(
          "it registers no protocol; put the full name of its ProtocolProvider class into the file "
              + SERVICES
              + " in the jar");
    }
  }

  public Path path() {
    return jar.path();
  }

  public String fileName() {
    return String.valueOf(path().getFileName());
  }

  /** Twelve hex digits that stand for the content of the jar. */
  public String id() {
    return loader.getName();
  }

  public ClassLoader loader() {
    return loader;
  }

  public List<String> protocols() {
    return providers.stream().map(ProtocolProvider::name).toList();
  }

  /** Calls the plugin's code. Whatever that throws is reported as the plugin's fault. */
  public <T> T guarded(String doing, Supplier<T> call) {
    try {
      return call.get();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | ServiceConfigurationError e) {
      LoggerFactory.getLogger(Plugin.class).debug("The plugin failed", e);
      throw problem(doing + " failed: " + explain(e));
    }
  }

  public BadInputException problem(String message) {
    return jar.problem(message);
  }

  @Override
  public String toString() {
    return fileName() + " (" + id() + ")";
  }

  List<ProtocolProvider> providers() {
    return providers;
  }

  private List<ProtocolProvider> findProviders() {
    return ServiceLoader.load(ProtocolProvider.class, loader).stream()
        .filter(found -> loader.equals(found.type().getClassLoader()))
        .map(found -> checked(found.get()))
        .toList();
  }

  private ProtocolProvider checked(ProtocolProvider provider) {
    String name = String.valueOf(provider.name());
    if (!PROTOCOL_NAME.matcher(name).matches()) {
      throw problem(
          "\"" + name + "\" cannot name a protocol; use a letter, then letters, digits, - and _");
    }
    String defaults = provider.defaults();
    ConfigParseOptions options =
        ConfigParseOptions.defaults().setOriginDescription("the defaults of " + name);
    try {
      // They will stand inside a section, where a substitution or outer braces would mean more.
      Config section = ConfigFactory.parseString("it {" + defaults + "\n}", options);
      if (!section.isResolved()) {
        throw problem("the defaults of " + name + " use ${...}; write the value out");
      }
    } catch (ConfigException e) {
      throw problem(e.getMessage() + "; write each as KEY = VALUE");
    }
    return new Guarded(this, provider, name, defaults);
  }

  private String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ClassNotFoundException) {
      return "it needs the class " + cause.getMessage() + "; pack that into the jar";
    }
    if (cause instanceof IncompatibleClassChangeError) {
      return cause.getMessage() + "; compile it against this version of hopsim";
    }
    Optional<StackTraceElement> place =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> id().equals(frame.getClassLoaderName()))
            .findFirst();
    if (failure instanceof ServiceConfigurationError && place.isEmpty()) {
      return failure.getMessage()
          + "; each line of "
          + SERVICES
          + " must name a public class that has a public constructor without parameters";
    }
    return cause
        + place.map(at -> ", at " + at.getFileName() + ":" + at.getLineNumber()).orElse("");
  }

  private record Guarded(Plugin plugin, ProtocolProvider provider, String name, String defaults)
      implements ProtocolProvider {
    @Override
    public ProtocolFactory configure(Settings settings) {
      return plugin.guarded(
          "configuring " + name,
          () -> requireNonNull(provider.configure(settings), "configure() returned null"));
    }
  }
}
