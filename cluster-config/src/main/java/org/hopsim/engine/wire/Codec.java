package org.hopsim.engine.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import com.esotericsoftware.kryo.util.MapReferenceResolver;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.HdrHistogram.Histogram;
import org.hopsim.api.BadInputException;
import org.jspecify.annotations.Nullable;
import org.objenesis.strategy.StdInstantiatorStrategy;

/**
 * Kryo, for the {@link WireTypes} and the {@link NamedTypes} only. Bytes can be read only by the
 * {@link Build} that wrote them.
 */
public final class Codec {
  private static final int BUFFER_BYTES = 16 * 1024;
  private static final ThreadLocal<Codec> PER_THREAD = ThreadLocal.withInitial(Codec::new);

  private final Kryo kryo = new Kryo(new NamedTypes(), new References());
  private final Output output = new Output(BUFFER_BYTES);

  private Codec() {
    kryo.setRegistrationRequired(false);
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

  /**
   * Leaves the stream open.
   *
   * @throws BadInputException if a protocol holds something that is not data
   */
  public static void encode(Object value, OutputStream stream) {
    Codec codec = PER_THREAD.get();
    codec.output.setOutputStream(stream);
    try {
      codec.kryo.writeClassAndObject(codec.output, value);
      codec.output.flush();
    } catch (NotDataException e) {
      throw e.forUser();
    } finally {
      codec.output.setOutputStream(null);
    }
  }

  public static <T> T decode(byte[] bytes, Class<T> type) {
    return decode(new Input(bytes), type);
  }

  public static <T> T decode(InputStream stream, Class<T> type) {
    return decode(new Input(stream, BUFFER_BYTES), type);
  }

  private static <T> T decode(Input input, Class<T> type) {
    try {
      return type.cast(PER_THREAD.get().kryo.readClassAndObject(input));
    } catch (KryoException e) {
      throw e.getCause() instanceof NotDataException cause ? cause.forUser() : e;
    }
  }

  /** An object that is made from its parts cannot be one of them. Kryo would put null there. */
  private static final class References extends MapReferenceResolver {
    @Override
    @SuppressWarnings("rawtypes")
    public Object getReadObject(Class type, int id) {
      Object earlier = super.getReadObject(type, id);
      if (earlier == null) {
        throw new NotDataException("a record or a read-only collection that contains itself");
      }
      return earlier;
    }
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
        real =
            (Serializer<Object>)
                JdkTypes.serializerOf(type, kryo).orElseGet(() -> kryo.getDefaultSerializer(type));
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
