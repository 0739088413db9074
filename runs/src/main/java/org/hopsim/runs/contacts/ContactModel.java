package org.hopsim.runs.contacts;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Contact;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.runs.input.FileFormat;
import org.hopsim.settings.TextFile;

/** Lets the contact trace in {@code mobility.file} decide who hears whom. */
public final class ContactModel implements MobilityModel {
  public static final String NAME = "contacts";

  /** Whether a file that was given without this model is a contact trace all the same. */
  public static boolean claims(TextFile file) {
    return ServiceLoader.load(ContactFormat.class).stream()
        .anyMatch(format -> format.get().claims(file));
  }

  /**
   * A trace does not name nodes that meet nobody. Where its nodes are numbered, this adds those
   * that are missing from so many, which count from 0 if the trace has that node and else from 1.
   * Any other movement stays as it is.
   */
  public static Movement filledTo(int nodes, Movement movement) {
    List<Contact> contacts = movement.contacts();
    List<String> known = movement.names();
    if (contacts == null || known.size() >= nodes) {
      return movement;
    }
    int first = known.contains("0") ? 0 : 1;
    List<String> names = IntStream.range(first, first + nodes).mapToObj(String::valueOf).toList();
    if (!new HashSet<>(names).containsAll(known)) {
      return movement;
    }
    int[] numbers = known.stream().mapToInt(name -> Integer.parseInt(name) - first).toArray();
    return Movement.ofContacts(
        names,
        contacts.stream()
            .map(old -> new Contact(numbers[old.a()], numbers[old.b()], old.start(), old.end()))
            .toList());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean readsFile() {
    return true;
  }

  @Override
  public Movement generate(Settings settings, Stage stage) {
    TextFile file = stage.file().orElseThrow();
    ContactLog log = new ContactLog(file.name(), stage.warnings());
    FileFormat.of(file, ContactFormat.class).read(file, settings, log);
    long first = log.firstStart();
    long origin =
        settings.is("start", "first-contact")
            ? first
            : settings.time("start", "0s", ContactLog.LATEST_SECOND + "s");
    Movement movement = log.from(origin);
    List<Contact> contacts = requireNonNull(movement.contacts());
    if (contacts.isEmpty()) {
      throw settings.problem(
          "start", "all contacts in " + file.name() + " are over by then; write less");
    }
    long late = contacts.stream().filter(contact -> contact.start() >= stage.until()).count();
    if (late == contacts.size()) {
      log.warn(
          "the run ends before the first contact, at %s; raise duration, or set mobility.contacts.start = first-contact"
              .formatted(Time.format(contacts.get(0).start())));
    }
    return movement;
  }
}
