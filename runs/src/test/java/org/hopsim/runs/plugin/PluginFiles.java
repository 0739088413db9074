package org.hopsim.runs.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolProvider;

/** The files of a plugin's jar, by name. Its classes are on no class path. */
record PluginFiles(SortedMap<String, byte[]> files) {
  static final String SERVICES = "META-INF/services/" + ProtocolProvider.class.getName();

  static PluginFiles compileHoarder(Path folder) throws IOException {
    Path source = folder.resolve("Hoarder.java");
    try (InputStream in = PluginFiles.class.getResourceAsStream("Hoarder.java.txt")) {
      Files.copy(in, source);
    }
    Path classes = Files.createDirectory(folder.resolve("classes"));
    String api = Protocol.class.getProtectionDomain().getCodeSource().getLocation().toString();
    String[] arguments = {
      "-proc:none",
      "-cp",
      Path.of(URI.create(api)).toString(),
      "-d",
      classes.toString(),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.list(classes.resolve("org/example"))) {
      for (Path path : paths.toList()) {
        files.put("org/example/" + path.getFileName(), Files.readAllBytes(path));
      }
    }
    return new PluginFiles(files).with(SERVICES, "org.example.Hoarder");
  }

  /** The text has one character for each byte. */
  PluginFiles with(String name, String text) {
    SortedMap<String, byte[]> changed = new TreeMap<>(files);
    changed.put(name, text.getBytes(StandardCharsets.ISO_8859_1));
    return new PluginFiles(changed);
  }

  PluginFiles without(String name) {
    SortedMap<String, byte[]> changed = new TreeMap<>(files);
    assertThat(changed.remove(name)).isNotNull();
    return new PluginFiles(changed);
  }

  /** Changes a text in the provider's class file, where its length stands before it. */
  PluginFiles replacing(String text, String replacement) {
    String name = "org/example/Hoarder.class";
    String code = new String(files.get(name), StandardCharsets.ISO_8859_1);
    assertThat(code).contains(text);
    return with(name, code.replace(text, replacement));
  }

  /** Returns the flag that loads it. */
  String write(Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return "--plugin=" + jar;
  }
}
