package flyspot.verifier.internal.logisim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A Logisim jar in a class loader of its own, reached by reflection. */
final class Library {
  static final String PACKAGE = "com.cburch.logisim.";

  /** A loader is kept: Logisim's classes start threads that would hold it alive anyway. */
  private static final Map<Path, Library> LOADED = new ConcurrentHashMap<>();

  /** An exception inside Logisim, or a member that this release lacks. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(Throwable cause) {
      super(cause instanceof InvocationTargetException thrown ? thrown.getCause() : cause);
    }
  }

  private final ClassLoader loader;

  private Library(Path jar) {
    try {
      loader =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Library of(Path jar) {
    return LOADED.computeIfAbsent(jar, Library::new);
  }

  ClassLoader loader() {
    return loader;
  }

  Class<?> type(String name) {
    try {
      return Class.forName(PACKAGE + name, true, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new Failure(e);
    }
  }

  /** The first of the names, which differ between releases, that the class has. */
  Method method(String type, String names, Class<?>... parameters) {
    return Arrays.stream(names.split("\\|", -1))
        .flatMap(name -> optionalMethod(type, name, parameters).stream())
        .findFirst()
        .orElseThrow(() -> new Failure(new NoSuchMethodException(type + "." + names)));
  }

  Optional<Method> optionalMethod(String type, String name, Class<?>... parameters) {
    for (Method method : type(type).getDeclaredMethods()) {
      if (method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), parameters)) {
        method.setAccessible(true);
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }

  Optional<Field> optionalField(String type, String name) {
    Optional<Field> field =
        Arrays.stream(type(type).getDeclaredFields())
            .filter(f -> f.getName().equals(name))
            .findFirst();
    field.ifPresent(found -> found.setAccessible(true));
    return field;
  }

  Object constant(String type, String name) {
    return Objects.requireNonNull(read(optionalField(type, name).orElseThrow(), null));
  }

  /** Calls the one public constructor with that many parameters. */
  Object create(String type, @Nullable Object... arguments) {
    try {
      for (Constructor<?> constructor : type(type).getConstructors()) {
        if (constructor.getParameterCount() == arguments.length) {
          return constructor.newInstance(arguments);
        }
      }
      throw new NoSuchMethodException(type);
    } catch (ReflectiveOperationException e) {
      throw new Failure(e);
    }
  }

  /** Calls a method that takes nothing and has the same name in all releases. */
  Object get(String type, String getter, Object target) {
    return ask(method(type, getter), target);
  }

  static Object ask(Method method, @Nullable Object target, Object... arguments) {
    return Objects.requireNonNull(call(method, target, arguments), method.getName());
  }

  static @Nullable Object call(Method method, @Nullable Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new Failure(e);
    }
  }

  static @Nullable Object read(Field field, @Nullable Object target) {
    try {
      return field.get(target);
    } catch (IllegalAccessException e) {
      throw new Failure(e);
    }
  }

  static void write(Field field, @Nullable Object target, Object value) {
    try {
      field.set(target, value);
    } catch (IllegalAccessException e) {
      throw new Failure(e);
    }
  }
}
