package org.hopsim.engine.wire;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.HdrHistogram.Histogram;
import org.hopsim.api.Geometry;
import org.hopsim.api.Node;
import org.hopsim.api.Settings;

/** The classes that travel by number. The list is in the same order in every JVM of one build. */
final class WireTypes {
  /** These come first and are only ever added to, so that different builds can greet each other. */
  private static final List<Class<?>> FIXED =
      List.of(
          Hello.class,
          Welcome.class,
          List.of().getClass(),
          List.of(0).getClass(),
          ArrayList.class,
          ArrayDeque.class,
          Map.of().getClass(),
          Map.of(0, 0).getClass(),
          Set.of().getClass(),
          Set.of(0).getClass(),
          TreeMap.class,
          TreeSet.class,
          LinkedHashMap.class,
          LinkedHashSet.class,
          BitSet.class,
          IntArrayList.class,
          LongArrayList.class,
          Int2ObjectOpenHashMap.class,
          Long2ObjectOpenHashMap.class,
          Histogram.class,
          boolean[].class,
          byte[].class,
          char[].class,
          short[].class,
          int[].class,
          long[].class,
          float[].class,
          double[].class,
          String[].class,
          Long2LongOpenHashMap.class);

  /**
   * Only the front ends, the store, the loading of plugins and the test kit hold nothing that
   * travels.
   */
  private static final List<String> LEFT_OUT =
      List.of(
          "org.hopsim.runs.",
          "org.hopsim.simulation.",
          "org.hopsim.engine.store.",
          "org.hopsim.engine.plugin.",
          "org.hopsim.testkit.");

  /** A copy of what a protocol is only lent would go stale. */
  private static final List<Class<?>> NEVER =
      List.of(Throwable.class, Node.class, Geometry.class, Settings.class);

  static final List<Class<?>> ALL = find();

  private WireTypes() {}

  private static List<Class<?>> find() {
    Set<Class<?>> types = new LinkedHashSet<>(FIXED);
    SortedMap<String, Class<?>> arrays = new TreeMap<>();
    for (String name : Build.classNames()) {
      if (LEFT_OUT.stream().noneMatch(name::startsWith)) {
        Class<?> type = load(name);
        if (isData(type)) {
          types.add(type);
        }
        addArrayTypes(type, arrays);
      }
    }
    types.addAll(arrays.values());
    return List.copyOf(types);
  }

  private static boolean isData(Class<?> type) {
    boolean concrete =
        !Modifier.isAbstract(type.getModifiers())
            && !type.isAnonymousClass()
            && !type.isSynthetic();
    return type.isEnum()
        || (concrete && NEVER.stream().noneMatch(kind -> kind.isAssignableFrom(type)));
  }

  private static void addArrayTypes(Class<?> owner, Map<String, Class<?>> arrays) {
    for (Field field : owner.getDeclaredFields()) {
      for (Class<?> type = field.getType();
          type.isArray() && !Modifier.isStatic(field.getModifiers());
          type = type.getComponentType()) {
        arrays.put(type.getName(), type);
      }
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, WireTypes.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("a class of this build cannot be loaded", e);
    }
  }
}
