package org.hopsim.engine.wire;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The serial form of one of the JDK's objects, without the objects that it refers to. */
final class SerialForm {
  /** The packages of the {@link JdkTypes} and of their superclasses. */
  private static final Pattern READABLE =
      Pattern.compile("java\\.lang\\.(Number|Enum)|java\\.util\\.(concurrent\\.atomic\\.)?[\\w$]+");

  private static final int NO_PART = -1;

  /** Stands in the form for another object. */
  record Part(int index) implements Serializable {}

  private SerialForm() {}

  /** Each object that the root refers to is replaced by a part, or by null. */
  static byte[] of(Object root, Function<Object, @Nullable Part> standIn) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new Writer(bytes, standIn)) {
      out.writeObject(root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Object read(byte[] form, Object[] parts) {
    try (ObjectInputStream in = new Reader(form, parts)) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalArgumentException("a serial form is damaged", e);
    }
  }

  private static final class Writer extends ObjectOutputStream {
    private final Function<Object, @Nullable Part> standIn;
    private boolean pastRoot;

    Writer(OutputStream out, Function<Object, @Nullable Part> standIn) throws IOException {
      super(out);
      this.standIn = standIn;
      enableReplaceObject(true);
    }

    @Override
    protected @Nullable Object replaceObject(Object object) {
      Object replacement = pastRoot ? standIn.apply(object) : object;
      pastRoot = true;
      return replacement;
    }

    /** An EnumMap refers to the class of its keys. */
    @Override
    protected void annotateClass(Class<?> type) throws IOException {
      writeInt(type.isEnum() ? requireNonNull(standIn.apply(type)).index() : NO_PART);
    }
  }

  private static final class Reader extends ObjectInputStream {
    private final Object[] parts;

    Reader(byte[] form, Object[] parts) throws IOException {
      super(new ByteArrayInputStream(form));
      this.parts = parts;
      enableResolveObject(true);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      int part = readInt();
      if (part != NO_PART) {
        return ((Class<?>) parts[part]).asSubclass(Enum.class);
      }
      if (!READABLE.matcher(type.getName()).matches()
          && !type.getName().equals(Part.class.getName())) {
        throw new InvalidClassException(type.getName());
      }
      return super.resolveClass(type);
    }

    @Override
    protected Object resolveObject(Object object) {
      return object instanceof Part part ? parts[part.index()] : object;
    }
  }
}
