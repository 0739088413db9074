package org.hopsim.engine.wire;

import com.esotericsoftware.kryo.KryoException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** An object that cannot be copied faithfully. On its way up it learns which field holds it. */
final class NotDataException extends KryoException {
  /** Kryo's trace has a line such as {@code seen (example.Gossip)} for each field. */
  private static final Pattern FIELD = Pattern.compile("(\\S+) \\((\\S+)\\)");

  private final String what;
  private @Nullable String holder;

  NotDataException(String what) {
    super(what);
    this.what = what;
  }

  @Override
  public void addTrace(String info) {
    Matcher field = FIELD.matcher(info);
    if (holder == null && field.matches()) {
      holder = "the field " + field.group(1) + " of " + field.group(2);
    }
    super.addTrace(info);
  }

  /** For a holder that is no field. The innermost holder is the one that is named. */
  NotDataException heldBy(String other) {
    holder = holder == null ? other : holder;
    return this;
  }

  BadInputException forUser() {
    return new BadInputException(
        (holder == null ? "the protocol" : holder)
            + " holds "
            + what
            + ", which cannot be saved or sent to another JVM; keep plain data instead:"
            + " numbers, texts, enums, records, arrays, collections and your own classes of those");
  }
}
