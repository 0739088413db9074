package org.hopsim.engine.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The JDK's classes of which a copy behaves exactly like the original, and how each is copied. */
final class JdkTypes {
  /** Kryo's own serializers are faithful to these. */
  private static final Pattern BY_KRYO =
      Pattern.compile(
          "java\\.lang\\.(Object|Class|StringBuilder)|java\\.math\\.Big(Integer|Decimal)"
              + "|java\\.time\\.(Duration|Instant)"
              + "|java\\.util\\.(LinkedList|PriorityQueue|Optional(Int|Long|Double)?"
              + "|Collections\\$(Empty|Singleton)(List|Set|Map))");

  /** Only their serial form shows all of their state, or the collection that they are a view of. */
  private static final Pattern BY_SERIAL_FORM =
      Pattern.compile(
          "java\\.util\\.(Random|UUID|EnumMap|Vector|Stack|Arrays\\$ArrayList"
              + "|AbstractMap\\$Simple\\w*Entry|concurrent\\.atomic\\.Atomic(Boolean|Integer|Long)"
              + "|Collections\\$(Unmodifiable\\w+|CopiesList|SetFromMap|ReverseComparator2?))");

  private JdkTypes() {}

  static Optional<Serializer<?>> serializerOf(Class<?> type, Kryo kryo) {
    if (type == HashMap.class || type == LinkedHashMap.class) {
      return Optional.of(new HashTables.OfMap());
    }
    if (type == HashSet.class) {
      return Optional.of(new HashTables.OfSet());
    }
    if (type.getName().matches("java\\.util\\.ImmutableCollections\\$(ListN|SubList)")) {
      return Optional.of(new FixedListSerializer());
    }
    if (type == Map.entry(0, 0).getClass()) {
      return Optional.of(new EntrySerializer());
    }
    if (BY_SERIAL_FORM.matcher(type.getName()).matches()) {
      return Optional.of(new SerialFormSerializer());
    }
    return BY_KRYO.matcher(type.getName()).matches() || EnumSet.class.isAssignableFrom(type)
        ? Optional.of(kryo.getDefaultSerializer(type))
        : Optional.empty();
  }

  /** Whether a subclass has all of its state in its own fields. */
  static boolean isEmptyBase(Class<?> type) {
    return type == Object.class
        || type == Number.class
        || type.getName().matches("java\\.util\\.Abstract[A-Za-z]+");
  }

  /** Unlike Kryo's own, it takes the nulls that {@code Stream.toList} allows. */
  private static final class FixedListSerializer extends CollectionSerializer<List<Object>> {
    @Override
    protected List<Object> create(
        Kryo kryo, Input input, Class<? extends List<Object>> type, int size) {
      return new ArrayList<>(size);
    }

    @Override
    public List<Object> read(Kryo kryo, Input input, Class<? extends List<Object>> type) {
      return super.read(kryo, input, type).stream().toList();
    }
  }

  private static final class EntrySerializer extends Serializer<Map.Entry<?, ?>> {
    @Override
    public void write(Kryo kryo, Output output, Map.Entry<?, ?> entry) {
      kryo.writeClassAndObject(output, entry.getKey());
      kryo.writeClassAndObject(output, entry.getValue());
    }

    @Override
    public Map.Entry<?, ?> read(Kryo kryo, Input input, Class<? extends Map.Entry<?, ?>> type) {
      return Map.entry(kryo.readClassAndObject(input), kryo.readClassAndObject(input));
    }
  }
}
