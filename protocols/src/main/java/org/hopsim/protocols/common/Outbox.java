package org.hopsim.protocols.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.hopsim.api.Time;

/**
 * Messages that wait out their jitter. When the first is due they all leave, in as few packets as
 * their order allows (RFC 5148 section 5.3).
 */
public final class Outbox<M> {
  private final ArrayList<M> waiting = new ArrayList<>();
  private long due = Time.NEVER;

  /** {@link Time#NEVER} while empty. */
  public long due() {
    return due;
  }

  public void add(M message, long sendBy) {
    waiting.add(message);
    due = Math.min(due, sendBy);
  }

  /** Takes all messages out, as groups of at most so many bytes. */
  public List<List<M>> drain(int maxBytes, ToIntFunction<M> size) {
    List<List<M>> packets = new ArrayList<>();
    int room = 0;
    for (M message : waiting) {
      int bytes = size.applyAsInt(message);
      if (bytes > maxBytes) {
        throw new IllegalArgumentException("a message of " + bytes + " bytes fits no packet");
      }
      if (packets.isEmpty() || bytes > room) {
        packets.add(new ArrayList<>());
        room = maxBytes;
      }
      packets.get(packets.size() - 1).add(message);
      room -= bytes;
    }
    clear();
    return packets;
  }

  public void clear() {
    waiting.clear();
    due = Time.NEVER;
  }
}
