package org.hopsim.engine.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Copies hash tables with their capacity and load factor. Those decide the order of iteration, now
 * and after more is added, and that order can decide a result. Only the serial form shows them.
 */
final class HashTables {
  private HashTables() {}

  static final class OfMap extends MapSerializer<Map<Object, Object>> {
    /** In the serial form, from the load factor to the first entry. */
    private static final int HEADER_BYTES = 18;

    private static final int THRESHOLD_AT = 4;
    private static final int CAPACITY_AT = 10;

    @Override
    protected void writeHeader(Kryo kryo, Output output, Map<Object, Object> map) {
      byte[] form = SerialForm.of(map, part -> null);
      if (map instanceof LinkedHashMap) {
        // Its order is its own, and its form ends with whether reading an entry changes that.
        output.writeBoolean(form[form.length - 1] != 0);
      } else {
        ByteBuffer header = headerOf(form, HEADER_BYTES, 2 * map.size());
        boolean hasTable = map.keySet().spliterator().trySplit() != null || !map.isEmpty();
        output.writeBoolean(hasTable);
        output.writeInt(header.getInt(hasTable ? CAPACITY_AT : THRESHOLD_AT));
        output.writeFloat(header.getFloat(0));
      }
    }

    @Override
    protected Map<Object, Object> create(
        Kryo kryo, Input input, Class<? extends Map<Object, Object>> type, int size) {
      if (LinkedHashMap.class.equals(type)) {
        return new LinkedHashMap<>(size, 0.75f, input.readBoolean());
      }
      boolean hasTable = input.readBoolean();
      int capacity = input.readInt();
      float loadFactor = input.readFloat();
      Map<Object, Object> map =
          capacity == 0 ? new HashMap<>() : new HashMap<>(capacity, loadFactor);
      // The table is made for the first entry, and until then putAll chooses its size.
      if (hasTable && size == 0) {
        map.put(0, 0);
        map.clear();
      }
      return map;
    }
  }

  static final class OfSet extends CollectionSerializer<Set<Object>> {
    /** In the serial form: the capacity, the load factor and the size. */
    private static final int HEADER_BYTES = 12;

    @Override
    protected void writeHeader(Kryo kryo, Output output, Set<Object> set) {
      ByteBuffer header = headerOf(SerialForm.of(set, part -> null), HEADER_BYTES, set.size());
      output.writeInt(header.getInt());
      output.writeFloat(header.getFloat());
    }

    @Override
    protected Set<Object> create(
        Kryo kryo, Input input, Class<? extends Set<Object>> type, int size) {
      return new HashSet<>(input.readInt(), input.readFloat());
    }
  }

  /** After the header come one byte for each null and one that ends the form. */
  private static ByteBuffer headerOf(byte[] form, int length, int nulls) {
    return ByteBuffer.wrap(form, form.length - 1 - nulls - length, length).slice();
  }
}
