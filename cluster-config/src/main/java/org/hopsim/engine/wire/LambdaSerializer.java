package org.hopsim.engine.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.stream.IntStream;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.engine.plugin.Plugins;

/** A plugin's lambda of a serializable interface, such as its {@link ProtocolFactory}. */
final class LambdaSerializer extends Serializer<Object> {
  @Override
  public void write(Kryo kryo, Output output, Object value) {
    Class<?> type = value.getClass();
    if (!(value instanceof Serializable) || Plugins.idOfOwner(type).isEmpty()) {
      throw new NotDataException("a lambda");
    }
    try {
      SerializedLambda lambda = (SerializedLambda) open(type, "writeReplace").invoke(value);
      String owner = lambda.getCapturingClass().replace('/', '.');
      kryo.writeClass(output, Class.forName(owner, false, type.getClassLoader()));
      output.writeString(lambda.getFunctionalInterfaceClass());
      output.writeString(lambda.getFunctionalInterfaceMethodName());
      output.writeString(lambda.getFunctionalInterfaceMethodSignature());
      output.writeInt(lambda.getImplMethodKind());
      output.writeString(lambda.getImplClass());
      output.writeString(lambda.getImplMethodName());
      output.writeString(lambda.getImplMethodSignature());
      output.writeString(lambda.getInstantiatedMethodType());
      writeCaptured(kryo, output, lambda, owner);
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    Class<?> owner = kryo.readClass(input).getType();
    if (Plugins.idOfOwner(owner).isEmpty()) {
      throw new NotDataException("a lambda");
    }
    SerializedLambda lambda =
        new SerializedLambda(
            owner,
            input.readString(),
            input.readString(),
            input.readString(),
            input.readInt(),
            input.readString(),
            input.readString(),
            input.readString(),
            input.readString(),
            kryo.readObject(input, Object[].class));
    try {
      return open(owner, "$deserializeLambda$", SerializedLambda.class).invoke(null, lambda);
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  private static void writeCaptured(
      Kryo kryo, Output output, SerializedLambda lambda, String owner) {
    try {
      kryo.writeObject(
          output,
          IntStream.range(0, lambda.getCapturedArgCount())
              .mapToObj(lambda::getCapturedArg)
              .toArray());
    } catch (NotDataException e) {
      throw e.heldBy("a lambda in " + owner);
    }
  }

  private static Method open(Class<?> type, String name, Class<?>... parameters)
      throws NoSuchMethodException {
    Method method = type.getDeclaredMethod(name, parameters);
    method.setAccessible(true);
    return method;
  }
}
