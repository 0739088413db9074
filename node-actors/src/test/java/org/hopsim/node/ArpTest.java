package org.hopsim.node;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.micros;
import static org.hopsim.api.Time.seconds;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.api.ArpMessage;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.DcfTiming;
import org.hopsim.channel.mac.Handoff;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.mac.Indication.Kind;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.RadioSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Router 0 alone, with router 1 beside it and the protocol that knows the true geometry. */
class ArpTest {
  private static final ArpMessage REQUEST = new ArpMessage(true, 0, 1);
  private static final ArpMessage REPLY = new ArpMessage(false, 1, 0);

  private Router router = router("protocol = god");

  @Test
  void theFirstDatagramWaitsForTheReplyAndLaterOnesDoNot() {
    router.originate(datagram(0));
    assertThat(router.takeHandoffs())
        .singleElement()
        .matches(
            handoff -> handoff.nextHop() == Node.BROADCAST && handoff.packet().equals(REQUEST));

    hear(REPLY);
    router.originate(datagram(1));
    assertThat(handedDown()).containsExactly(datagram(0), datagram(1));
  }

  @Test
  void oneDatagramIsHeldAndTheFourthRequestIsNotMade() {
    IntStream.range(0, 3).forEach(sequence -> router.originate(datagram(sequence)));
    assertThat(handedDown()).containsExactly(REQUEST, REQUEST, REQUEST);
    assertThat(drops()).containsExactly("0 arp", "1 arp");

    router.originate(datagram(3));
    assertThat(handedDown()).isEmpty();
    assertThat(drops()).containsExactly("2 arp", "3 arp");

    router.originate(datagram(4));
    hear(REPLY);
    assertThat(handedDown()).containsExactly(REQUEST, datagram(4));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void anyRequestResolvesItsSenderAndOnlyItsTargetReplies(int target) {
    hear(new ArpMessage(true, 1, target));
    assertThat(handedDown())
        .isEqualTo(target == 0 ? List.of(new ArpMessage(false, 0, 1)) : List.of());

    router.originate(datagram(0));
    assertThat(handedDown()).containsExactly(datagram(0));
  }

  @Test
  void switchingOffLosesWhatIsHeldAndWhatIsKnown() {
    router.originate(datagram(0));
    router.switchOver(0);
    assertThat(drops()).containsExactly("0 router_off");

    router.switchOver(0);
    hear(REPLY);
    router.switchOver(0);
    router.switchOver(0);
    router.originate(datagram(1));
    assertThat(handedDown()).containsExactly(REQUEST, REQUEST);
  }

  @Test
  void datagramsThatALinkBufferReleasesDisplaceNoneAndReturnToItUnanswered() {
    router = router("protocol = god, buffering = l2-l3, buffer.retry-after = 5s");
    IntStream.range(0, 4).forEach(sequence -> router.originate(datagram(sequence)));
    assertThat(drops()).containsExactly("0 arp", "1 arp");

    router.run(List.of(), seconds(7));
    assertThat(handedDown()).hasSize(5).containsOnly(REQUEST);
    assertThat(drops()).isEmpty();
    assertThat(router.<List<Datagram>>inspect(seconds(7), (protocol, node) -> protocol.held()))
        .containsExactly(datagram(2), datagram(3));
  }

  @Test
  void aFailedReplyResolvesNothingAndAMessageHas28Bytes() {
    router.indicate(
        new Indication(0, Kind.RETRY_LIMIT, 1, new ArpMessage(false, 0, 1), 0, 0, 0, 0));
    router.originate(datagram(0));

    assertThat(handedDown()).containsExactly(REQUEST);
    assertThat(DcfTiming.frameBytes(REQUEST)).isEqualTo(24 + 8 + 28 + 4);
  }

  private static Router router(String routing) {
    RouterWorld world =
        new RouterWorld(
            new Scenario(
                1,
                Time.NEVER,
                micros(100),
                List.of("0", "1", "2"),
                Collections.nCopies(3, Trajectory.fixed(0, 0)),
                RadioSettings.with("arp = on"),
                RouterSettings.with(routing),
                List.of()));
    Router started = new Router(world, Router.initialState(world, 0));
    started.switchOver(0);
    return started;
  }

  private static Datagram datagram(int sequence) {
    return new Datagram(0, sequence, 0, 1, 64, 0, 0);
  }

  private void hear(ArpMessage message) {
    router.indicate(new Indication(0, Kind.RECEIVED, message.sender(), message, 1e-9, 1, 0, 0));
  }

  private List<Packet> handedDown() {
    return router.takeHandoffs().stream().map(Handoff::packet).toList();
  }

  private List<String> drops() {
    return router.report().events().stream()
        .filter(event -> event.reason() != null)
        .map(event -> event.datagram().sequence() + " " + requireNonNull(event.reason()).name())
        .toList();
  }
}
