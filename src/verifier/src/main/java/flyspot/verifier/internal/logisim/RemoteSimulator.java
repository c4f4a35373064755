package flyspot.verifier.internal.logisim;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.logisim.Worker.Request;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A Logisim that needs a newer Java than ours, run by a {@link Worker} in a child process. */
final class RemoteSimulator implements Simulator {
  private static final int WATCH_MILLIS = 200;

  /** One finished child for each jar waits for the next drawing, since a start takes seconds. */
  private static final Map<Path, Child> IDLE = new ConcurrentHashMap<>();

  private interface Message {
    void write(ObjectOutputStream out) throws IOException;
  }

  private final Path jar;
  private final String file;
  private final Deadline deadline;
  private final Child child;
  private boolean usable = true;

  RemoteSimulator(Path java, Path jar, CleanCopy copy, Deadline deadline) {
    this.jar = jar;
    this.file = copy.file();
    this.deadline = deadline;
    Child idle = IDLE.remove(jar);
    boolean reused = idle != null && idle.process.isAlive();
    child = idle != null && reused ? idle : new Child(java, jar);
    ask(
        out -> {
          if (reused) {
            out.reset();
            out.writeObject(Request.LOAD);
          }
          out.writeObject(copy);
        });
  }

  @Override
  public void powerOn() {
    tell(out -> out.writeObject(Request.POWER_ON));
  }

  @Override
  public void set(int input, long value) {
    tell(
        out -> {
          out.writeObject(Request.SET);
          out.writeInt(input);
          out.writeLong(value);
        });
  }

  @Override
  public void setClocks(boolean high) {
    tell(
        out -> {
          out.writeObject(Request.SET_CLOCKS);
          out.writeBoolean(high);
        });
  }

  @Override
  public void settle() {
    tell(out -> out.writeObject(Request.SETTLE));
  }

  @Override
  public boolean oscillated() {
    return (Boolean) ask(out -> out.writeObject(Request.OSCILLATED));
  }

  @Override
  public void read(byte[] levels) {
    Object answer =
        ask(
            out -> {
              out.writeObject(Request.READ);
              out.writeInt(levels.length);
            });
    System.arraycopy((byte[]) answer, 0, levels, 0, levels.length);
  }

  @Override
  public long[] state() {
    return (long[]) ask(out -> out.writeObject(Request.STATE));
  }

  @Override
  public void close() {
    if (usable && IDLE.putIfAbsent(jar, child) != null) {
      child.process.destroyForcibly();
    }
    usable = false;
  }

  private void tell(Message message) {
    child.waitingUntil = deadline;
    try {
      message.write(child.out);
    } catch (IOException e) {
      throw lost();
    } finally {
      child.waitingUntil = null;
    }
  }

  private Object ask(Message message) {
    tell(message);
    child.waitingUntil = deadline;
    try {
      Object answer = child.answer();
      if (answer instanceof BadInputException fault) {
        usable = false;
        throw fault;
      }
      return answer;
    } catch (IOException | ClassNotFoundException e) {
      throw lost();
    } finally {
      child.waitingUntil = null;
    }
  }

  private BadInputException lost() {
    usable = false;
    child.process.destroyForcibly();
    deadline.check();
    return new BadInputException(file, "the Java process that ran " + jar + " ended early");
  }

  /** A worker's process, which is ended if it keeps us waiting past a deadline. */
  private static final class Child {
    final Process process;
    final ObjectOutputStream out;
    volatile @Nullable Deadline waitingUntil;
    private @Nullable ObjectInputStream in;

    Child(Path java, Path jar) {
      try {
        String classPath =
            homeOf(Worker.class) + File.pathSeparator + homeOf(BadInputException.class);
        process =
            new ProcessBuilder(
                    java.toString(),
                    "-XX:+UseSerialGC",
                    "-Xlog:disable",
                    "-cp",
                    classPath,
                    Worker.class.getName(),
                    jar.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        out = new ObjectOutputStream(process.getOutputStream());
      } catch (IOException | URISyntaxException e) {
        throw new BadInputException(java.toString(), "cannot be started: " + e.getMessage());
      }
      Thread watchdog = new Thread(this::watch, "Logisim watchdog");
      watchdog.setDaemon(true);
      watchdog.start();
    }

    Object answer() throws IOException, ClassNotFoundException {
      out.flush();
      if (in == null) {
        in = new ObjectInputStream(process.getInputStream());
      }
      return in.readObject();
    }

    private void watch() {
      try {
        while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
          Deadline deadline = waitingUntil;
          if (deadline != null && deadline.left().isNegative()) {
            process.destroyForcibly();
          }
        }
      } catch (InterruptedException e) {
        process.destroyForcibly();
      }
    }

    private static Path homeOf(Class<?> type) throws URISyntaxException {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
  }
}
