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
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A Logisim jar in a class loader of its own, reached by reflection. */
final class Library {
  static final String PACKAGE = "com.cburch.logisim.";

  private static final String CLASS_PATH = "java.class.path";

  /** Held here, because a logger that nobody holds forgets its level. */
  private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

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
    startUp(jar);
  }

  /** Logisim reads system properties while its classes load, and offers no other way. */
  private void startUp(Path jar) {
    Thread.currentThread().setContextClassLoader(loader);
    synchronized (Library.class) {
      System.getProperties().putIfAbsent("java.awt.headless", "true");
      System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
      PREFERENCES_LOG.setLevel(Level.OFF);
      // Its preferences fail unless they find its FPGA boards on the class path.
      String classPath = System.setProperty(CLASS_PATH, jar.toString());
      try {
        type("prefs.AppPreferences");
        optionalField("Main", "headless").ifPresent(field -> write(field, null, true));
      } finally {
        System.setProperty(CLASS_PATH, classPath == null ? "" : classPath);
      }
    }
  }

  /** Call it on a daemon thread of its own, from which Logisim's threads will inherit. */
  static Library of(Path jar) {
    return LOADED.computeIfAbsent(jar, Library::new);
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

  /** Calls the one constructor with that many parameters. */
  Object create(String type, @Nullable Object... arguments) {
    try {
      for (Constructor<?> constructor : type(type).getDeclaredConstructors()) {
        if (constructor.getParameterCount() == arguments.length) {
          constructor.setAccessible(true);
          return constructor.newInstance(arguments);
        }
      }
      throw new NoSuchMethodException(type);
    } catch (ReflectiveOperationException e) {
      throw new Failure(e);
    }
  }

  /** Calls a public method that takes nothing and has the same name in all releases. */
  Object get(String type, String getter, Object target) {
    try {
      return ask(type(type).getMethod(getter), target);
    } catch (NoSuchMethodException e) {
      throw new Failure(e);
    }
  }

  static Object ask(Method method, @Nullable Object target, Object... arguments) {
    return Objects.requireNonNull(call(method, target, arguments), method.getName());
  }

  static @Nullable Object call(Method method, @Nullable Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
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
