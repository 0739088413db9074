package org.hopsim.engine.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.List;

/** Copies an object by its {@link SerialForm}, and leaves all that it refers to to Kryo. */
final class SerialFormSerializer extends Serializer<Object> {
  @Override
  public void write(Kryo kryo, Output output, Object value) {
    List<Object> parts = new ArrayList<>();
    byte[] form =
        SerialForm.of(
            value,
            part -> {
              parts.add(part);
              return new SerialForm.Part(parts.size() - 1);
            });
    kryo.writeObject(output, form);
    kryo.writeObject(output, parts.toArray());
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    return SerialForm.read(
        kryo.readObject(input, byte[].class), kryo.readObject(input, Object[].class));
  }
}
