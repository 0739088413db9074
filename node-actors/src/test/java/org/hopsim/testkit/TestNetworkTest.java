package org.hopsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.junit.jupiter.api.Test;

/** The kit's expectations pass when they should, and fail when they should. */
class TestNetworkTest {
  private final TestNetwork net =
      TestNetwork.running("protocol = god").routers("A", "B", "C").link("A", "B");

  @Test
  void theManualsExampleHolds() {
    TestNetwork chain =
        TestNetwork.running("protocol = olsrv2, buffering = l3").routers("A", "B", "C");
    Datagram early = chain.send("A", "C");

    chain.link("A", "B", "C");
    chain.expect("B", ControlPacket.class, seconds(2));

    assertThat(chain.expectDelivery(early, seconds(10)).hops()).isEqualTo(2);
    assertThat(chain.nextHop("A", "C")).isEqualTo("B");
  }

  @Test
  void aMissingMessageFails() {
    assertThatThrownBy(() -> net.expect("A", ControlPacket.class, seconds(5)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("A sent no such ControlPacket from 0s to 5s");
  }

  @Test
  void anUnwantedMessageFails() {
    net.link("B", "C").send("A", "C");

    assertThatThrownBy(() -> net.expectNone("B", Datagram.class, any -> true, seconds(1)))
        .hasMessageContaining("did not expect");
  }

  @Test
  void anUndeliveredDatagramFailsWithItsFate() {
    assertThatThrownBy(() -> net.expectDelivery(net.send("A", "C"), seconds(1)))
        .hasMessageContaining("no_route");
  }

  @Test
  void aProtocolThatThrowsFailsTheTestWithItsException() {
    TestNetwork broken =
        TestNetwork.running((id, size) -> (node, datagram) -> node.send(node.id(), datagram), "")
            .routers(2);

    assertThatThrownBy(() -> broken.send("0", "1"))
        .hasMessageContaining("router 0 failed")
        .cause()
        .hasMessageContaining("no next hop");
  }
}
