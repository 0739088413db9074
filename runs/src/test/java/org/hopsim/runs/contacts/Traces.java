package org.hopsim.runs.contacts;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Area;
import org.hopsim.channel.mobility.Contact;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.settings.TextFile;
import org.hopsim.support.Prerequisites;

/** Reads contact traces with the model alone. */
final class Traces {
  final List<String> warnings = new ArrayList<>();

  static TextFile sample(String path) {
    return InputFiles.local().readText(Prerequisites.shared("samples/" + path)).orElseThrow();
  }

  /** Such as {@code a-b 1s-2s}. */
  static List<String> describe(Movement movement) {
    List<String> names = movement.names();
    return contactsOf(movement).stream()
        .map(
            contact ->
                "%s-%s %s-%s"
                    .formatted(
                        names.get(contact.a()),
                        names.get(contact.b()),
                        Time.format(contact.start()),
                        Time.format(contact.end())))
        .toList();
  }

  static List<Contact> contactsOf(Movement movement) {
    return requireNonNull(movement.contacts());
  }

  Movement read(String text, String settings) {
    return read(new TextFile("trace", text), settings);
  }

  Movement read(TextFile file, String settings) {
    ContactModel model = new ContactModel();
    Config config =
        ConfigFactory.parseString(settings)
            .withFallback(ConfigFactory.parseString(model.defaults()));
    return model.generate(
        Settings.of(config),
        new Stage(1, Settings.MAX_TIME, 1, new Area(1, 1), Optional.of(file), warnings::add));
  }
}
