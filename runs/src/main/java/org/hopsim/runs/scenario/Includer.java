package org.hopsim.runs.scenario;

import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import java.io.File;
import java.net.URL;
import java.util.function.Function;
import org.hopsim.api.BadInputException;

/** Takes over every form of {@code include}; the library's own would fetch URLs and skip misses. */
final class Includer
    implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
  private final Function<String, ConfigObject> localFile;
  private final String place;

  Includer(Function<String, ConfigObject> localFile, String place) {
    this.localFile = localFile;
    this.place = place;
  }

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    if (name.contains("://")) {
      throw notLocal(name);
    }
    return localFile.apply(name);
  }

  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File file) {
    return localFile.apply(file.getPath());
  }

  @Override
  public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
    throw notLocal(url.toString());
  }

  @Override
  public ConfigObject includeResources(ConfigIncludeContext context, String name) {
    throw notLocal(name);
  }

  private BadInputException notLocal(String name) {
    return new BadInputException(
        place + ": cannot include " + name + "; only local files can be, as include \"base.conf\"");
  }
}
