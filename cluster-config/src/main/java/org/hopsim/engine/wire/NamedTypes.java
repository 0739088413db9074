package org.hopsim.engine.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import com.esotericsoftware.kryo.util.DefaultClassResolver;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.Geometry;
import org.hopsim.api.Node;
import org.hopsim.api.Settings;
import org.hopsim.engine.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * The classes beyond {@link WireTypes}: those of plugins, and the {@link JdkTypes}. They travel by
 * name, with their plugin's id, so JVMs need to agree only on the plugin that a run uses. Of any
 * other class no object is written or made.
 */
@SuppressWarnings("rawtypes")
final class NamedTypes extends DefaultClassResolver {
  /** The classes that the current message has named; later mentions are indexes. */
  private final List<Class<?>> named = new ArrayList<>();

  @Override
  public Registration registerImplicit(Class type) {
    if (Enum.class.isAssignableFrom(type) && type.isAnonymousClass()) {
      return kryo.getRegistration(type.getSuperclass());
    }
    return register(new Registration(type, serializerOf(type), NAME));
  }

  @Override
  protected void writeName(Output output, Class unused, Registration registration) {
    Class<?> type = registration.getType();
    type = type.isSynthetic() ? SerializedLambda.class : type;
    output.writeVarInt(NAME + 2, true);
    int index = named.indexOf(type);
    output.writeVarInt(index + 1, true);
    if (index < 0) {
      named.add(type);
      output.writeString(Plugins.idOfOwner(type).orElse(null));
      output.writeString(type.getName());
    }
  }

  @Override
  protected Registration readName(Input input) {
    int index = input.readVarInt(true) - 1;
    if (index < 0) {
      index = named.size();
      named.add(load(input.readString(), input.readString()));
    }
    return kryo.getRegistration(named.get(index));
  }

  @Override
  public void reset() {
    named.clear();
  }

  private static Class<?> load(@Nullable String plugin, String name) {
    ClassLoader loader =
        plugin == null
            ? NamedTypes.class.getClassLoader()
            : Plugins.loaded()
                .withId(plugin)
                .orElseThrow(() -> new KryoException("the plugin " + plugin + " is not loaded"))
                .loader();
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new KryoException(e);
    }
  }

  private Serializer<?> serializerOf(Class<?> type) {
    boolean ofPlugin = Plugins.idOfOwner(type).isPresent();
    if (type.isSynthetic() || type == SerializedLambda.class) {
      return new LambdaSerializer();
    }
    if (type.isArray() || type.isEnum() || (ofPlugin && type.isRecord())) {
      return kryo.getDefaultSerializer(type);
    }
    return ofPlugin
        ? fieldByField(type)
        : JdkTypes.serializerOf(type, kryo).orElseGet(() -> new Refusal(describe(type)));
  }

  private Serializer<?> fieldByField(Class<?> type) {
    Class<?> base = type;
    while (base != null && Plugins.idOfOwner(base).isPresent()) {
      base = base.getSuperclass();
    }
    if (base != null && !JdkTypes.isEmptyBase(base)) {
      return new Refusal("a subclass of " + base.getName());
    }
    FieldSerializer.FieldSerializerConfig config = new FieldSerializer.FieldSerializerConfig();
    // An inner class keeps its outer object and its captured values in such fields.
    config.setIgnoreSyntheticFields(false);
    return new FieldSerializer<>(kryo, type, config);
  }

  private static String describe(Class<?> type) {
    return Stream.of(Node.class, Geometry.class, Settings.class)
        .filter(lent -> lent.isAssignableFrom(type))
        .map(lent -> "the " + lent.getSimpleName())
        .findFirst()
        .orElse("a " + type.getName());
  }

  private static final class Refusal extends Serializer<Object> {
    private final String what;

    Refusal(String what) {
      this.what = what;
    }

    @Override
    public void write(Kryo kryo, Output output, Object value) {
      throw new NotDataException(what);
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> type) {
      throw new NotDataException(what);
    }
  }
}
