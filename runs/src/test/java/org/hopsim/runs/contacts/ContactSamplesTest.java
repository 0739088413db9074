package org.hopsim.runs.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.runs.contacts.Traces.contactsOf;
import static org.hopsim.runs.contacts.Traces.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.LongStream;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Contact;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.Hopsim;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The facts that the samples' README states. */
class ContactSamplesTest {
  private static final String SIGHTINGS = "contacts/upb2011.dat";
  private static final String CONVERTED = "one-conn/upb2011-conn.txt";
  private static final String REPORT = "one-conn/default_scenario_ConnectivityONEReport.txt";

  private final Traces traces = new Traces();

  @ParameterizedTest
  @CsvSource({
    REPORT + ", 126, 125, 2858, 1, 0.1, 4133.9, 14147.8",
    CONVERTED + ", 18, 21, 272, 0, 39851, 2911415, 332130"
  })
  void connEvents(
      String file,
      int hosts,
      String highest,
      int ups,
      int open,
      double first,
      double last,
      double total) {
    Movement movement = traces.read(sample(file), "");
    List<Contact> contacts = contactsOf(movement);
    List<Contact> closed =
        contacts.stream().filter(contact -> contact.end() != Time.NEVER).toList();
    assertThat(movement.names()).hasSize(hosts).startsWith("0").endsWith(highest);
    assertThat(contacts).hasSize(ups);
    assertThat(closed).hasSize(ups - open);
    assertThat(contacts.get(0).start()).isEqualTo(seconds(first));
    assertThat(
            LongStream.concat(
                    contacts.stream().mapToLong(Contact::start),
                    closed.stream().mapToLong(Contact::end))
                .max())
        .hasValue(seconds(last));
    assertThat(closed.stream().mapToLong(contact -> contact.end() - contact.start()).sum())
        .isEqualTo(seconds(total));
    assertThat(traces.warnings).as("repeated ups, stray downs and empty contacts").isEmpty();
  }

  @Test
  void theSightingsGiveTheContactsOfTheirConversion() {
    Movement sightings = traces.read(sample(SIGHTINGS), "");
    assertThat(sightings.names()).hasSize(22).startsWith("1").endsWith("22");
    assertThat(traces.warnings)
        .satisfiesExactly(
            outside ->
                assertThat(outside).contains("left out " + (1463 - 339) + " sightings", "above 22"),
            instants -> assertThat(instants).contains("114 sightings end as they start"));
    assertThat(contactsOf(sightings))
        .isEqualTo(contactsOf(ContactModel.filledTo(22, traces.read(sample(CONVERTED), ""))));
  }

  @Test
  void outsideDevicesCanBeKept() {
    Movement all = traces.read(sample(SIGHTINGS), "last-device = all, zero-length = 1ns");
    assertThat(all.names()).endsWith("677");
    assertThat(contactsOf(all).get(0).start()).isZero();
    assertThat(contactsOf(all).stream().mapToLong(Contact::end).max().orElseThrow())
        .isBetween(seconds(3_026_593), seconds(3_026_593) + 1);
  }

  @ParameterizedTest
  @CsvSource({
    SIGHTINGS + ", auto, 22, 272",
    SIGHTINGS + ", trace, 22, 272",
    CONVERTED + ", contacts, 18, 272",
    REPORT + ", auto, 126, 2858"
  })
  void checkFindsTheFormatAndCountsTheContacts(String file, String model, int nodes, int contacts) {
    JsonNode summary =
        Hopsim.check(
                "reference",
                "mobility.model=" + model,
                "mobility.file=" + Prerequisites.shared("samples/" + file))
            .json();
    assertThat(summary.get("mobility").asText()).isEqualTo("contacts");
    assertThat(summary.get("nodes").asInt()).isEqualTo(nodes);
    assertThat(summary.get("contacts").asInt()).isEqualTo(contacts);
  }

  @Test
  void aRunThatEndsBeforeTheFirstContactIsWarnedOf() {
    String file = "mobility.file=" + Prerequisites.shared("samples/" + CONVERTED);
    assertThat(Hopsim.check("reference", file, "nodes=22").warnings())
        .contains("first contact, at 39851s", "mobility.contacts.start");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bonnmotion/rwp_10.movements.gz",
        "bonnmotion/bonnmotion_small.movements",
        "one-movement/scenario1.one",
        "ns2-setdest/scen-3-test",
        "sumo-fcd/manila-geo-fcd.xml"
      })
  void movementIsNotTakenForContacts(String file) {
    assertThat(ContactModel.claims(sample(file))).isFalse();
  }
}
