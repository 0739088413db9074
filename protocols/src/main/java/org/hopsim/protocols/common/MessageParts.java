package org.hopsim.protocols.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Spreads a list that is too long for one packet over several messages. */
public final class MessageParts {
  /** Makes a message of the entries from one index up to, but without, another. */
  public interface Maker<M> {
    M make(int from, int to);
  }

  private MessageParts() {}

  /** The fewest equal shares of the entries whose messages each fit in so many bytes. */
  public static <M> List<M> split(
      int entries, int maxBytes, Maker<M> maker, ToIntFunction<M> size) {
    for (int parts = 1; parts <= Math.max(1, entries); parts++) {
      List<M> messages = new ArrayList<>();
      for (int part = 0; part < parts; part++) {
        M message = maker.make(entries * part / parts, entries * (part + 1) / parts);
        if (size.applyAsInt(message) > maxBytes) {
          break;
        }
        messages.add(message);
      }
      if (messages.size() == parts) {
        return List.copyOf(messages);
      }
    }
    throw new IllegalArgumentException("not even one entry fits in " + maxBytes + " bytes");
  }
}
