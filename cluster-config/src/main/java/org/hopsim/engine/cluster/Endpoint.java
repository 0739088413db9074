package org.hopsim.engine.cluster;

import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.RunFailedException;

/**
 * Where a JVM listens. Akka tells systems apart by spelling, so a name is resolved to its address.
 */
public record Endpoint(InetAddress address, int port) {
  /** A free port on loopback. */
  public static final Endpoint ANY_LOOPBACK = new Endpoint(InetAddress.getLoopbackAddress(), 0);

  private static final Pattern FORM = Pattern.compile("(.+):(\\d{1,5})");
  private static final int HIGHEST_PORT = 65_535;

  /** Reads HOST:PORT; the flag is named in errors. */
  public static Endpoint parse(String flag, String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches() || Integer.parseInt(form.group(2)) > HIGHEST_PORT) {
      throw new BadInputException(
          flag
              + ": \""
              + text
              + "\" is not HOST:PORT with a port up to "
              + HIGHEST_PORT
              + "; write it like 127.0.0.1:25520");
    }
    try {
      InetAddress address = InetAddress.getByName(form.group(1));
      if (address.isAnyLocalAddress()) {
        throw new BadInputException(
            flag
                + ": "
                + form.group(1)
                + " is no address that others can connect to; give one of the machine's own");
      }
      return new Endpoint(address, Integer.parseInt(form.group(2)));
    } catch (UnknownHostException e) {
      throw new BadInputException(
          flag
              + ": the host \""
              + form.group(1)
              + "\" is not known; check its spelling, or give its IP address");
    }
  }

  /** A free port on the address of this machine that leads to this endpoint. Nothing is sent. */
  public Endpoint facingThis() {
    if (address.isLoopbackAddress()) {
      return new Endpoint(address, 0);
    }
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.connect(address, port);
      return new Endpoint(socket.getLocalAddress(), 0);
    } catch (SocketException | UncheckedIOException e) {
      throw new RunFailedException(
          "there is no route to "
              + this
              + "; check the address, or name this machine's with --bind");
    }
  }

  String host() {
    return address.getHostAddress().contains(":")
        ? "[" + address.getHostAddress() + "]"
        : address.getHostAddress();
  }

  @Override
  public String toString() {
    return host() + ":" + port;
  }
}
