package org.hopsim.engine.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.objenesis.strategy.StdInstantiatorStrategy;

/**
 * Kryo, with registered classes only. Bytes can be read only by the {@link Build} that wrote them.
 */
public final class Codec {
  private static final int BUFFER_BYTES = 16 * 1024;
  private static final ThreadLocal<Codec> PER_THREAD = ThreadLocal.withInitial(Codec::new);

  private final Kryo kryo = new Kryo();
  private final Output output = new Output(BUFFER_BYTES);

  private Codec() {
    kryo.setRegistrationRequired(true);
    // Routers' tables share messages and tuples, and must go on sharing them.
    kryo.setReferences(true);
    kryo.setOptimizedGenerics(false);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    kryo.addDefaultSerializer(Histogram.class, new HistogramSerializer());
    for (Class<?> type : WireTypes.ALL) {
      kryo.register(type, new OnFirstUse(type));
    }
  }

  public static byte[] encode(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    encode(value, bytes);
    return bytes.toByteArray();
  }

  /** Leaves the stream open. */
  public static void encode(Object value, OutputStream stream) {
    Codec codec = PER_THREAD.get();
    codec.output.setOutputStream(stream);
    try {
      codec.kryo.writeClassAndObject(codec.output, value);
      codec.output.flush();
    } finally {
      codec.output.setOutputStream(null);
    }
  }

  public static <T> T decode(byte[] bytes, Class<T> type) {
    return type.cast(PER_THREAD.get().kryo.readClassAndObject(new Input(bytes)));
  }

  public static <T> T decode(InputStream stream, Class<T> type) {
    return type.cast(PER_THREAD.get().kryo.readClassAndObject(new Input(stream, BUFFER_BYTES)));
  }

  /** Most registered classes never travel, and inspecting them all would slow the start. */
  private static final class OnFirstUse extends Serializer<Object> {
    private final Class<?> type;
    private @Nullable Serializer<Object> real;

    OnFirstUse(Class<?> type) {
      this.type = type;
    }

    @Override
    public void write(Kryo kryo, Output output, Object value) {
      real(kryo).write(kryo, output, value);
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> readType) {
      return real(kryo).read(kryo, input, readType);
    }

    @SuppressWarnings("unchecked")
    private Serializer<Object> real(Kryo kryo) {
      if (real == null) {
        real = kryo.getDefaultSerializer(type);
      }
      return real;
    }
  }

  private static final class HistogramSerializer extends Serializer<Histogram> {
    @Override
    public void write(Kryo kryo, Output output, Histogram histogram) {
      ByteBuffer buffer = ByteBuffer.allocate(histogram.getNeededByteBufferCapacity());
      int length = histogram.encodeIntoByteBuffer(buffer);
      output.writeInt(length);
      output.writeBytes(buffer.array(), 0, length);
    }

    @Override
    public Histogram read(Kryo kryo, Input input, Class<? extends Histogram> type) {
      Histogram histogram =
          Histogram.decodeFromByteBuffer(ByteBuffer.wrap(input.readBytes(input.readInt())), 0);
      histogram.setAutoResize(true);
      return histogram;
    }
  }
}
