package flyspot.verifier.internal.logisim;

import static flyspot.verifier.internal.ports.PortName.LOAD;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Simulator;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.time.Duration;

/** The far end of a {@link RemoteSimulator}: a program that ends when its input does. */
final class Worker {
  /** What the two ends say. Only the last four are answered. */
  enum Request {
    POWER_ON,
    SET,
    SET_CLOCKS,
    SETTLE,
    LOAD,
    OSCILLATED,
    READ,
    STATE
  }

  private final Path jar;
  private final ObjectInputStream in;
  private final ObjectOutputStream out;

  private Worker(Path jar) throws IOException {
    this.jar = jar;
    out = new ObjectOutputStream(new BufferedOutputStream(System.out));
    System.setOut(System.err);
    in = new ObjectInputStream(System.in);
  }

  /** The argument is the Logisim jar. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Worker worker = new Worker(Path.of(arguments[0]));
    try {
      worker.serve();
    } catch (BadInputException fault) {
      worker.answer(fault);
    } catch (EOFException parentIsGone) {
      // That is the way to stop.
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void serve() throws IOException, ClassNotFoundException {
    Simulator simulator = load();
    while (true) {
      switch ((Request) in.readObject()) {
        case POWER_ON -> simulator.powerOn();
        case SET -> simulator.set(in.readInt(), in.readLong());
        case SET_CLOCKS -> simulator.setClocks(in.readBoolean());
        case SETTLE -> simulator.settle();
        case LOAD -> simulator = load();
        case OSCILLATED -> answer(simulator.oscillated());
        case READ -> {
          byte[] levels = new byte[in.readInt()];
          simulator.read(levels);
          answer(levels);
        }
        case STATE -> answer(simulator.state());
      }
    }
  }

  private Simulator load() throws IOException, ClassNotFoundException {
    // The other end keeps the time, and ends this process when it is over.
    Simulator simulator =
        LogisimSimulator.load(jar, (CleanCopy) in.readObject(), new Deadline(Duration.ofDays(1)));
    answer(true);
    return simulator;
  }

  private void answer(Object answer) throws IOException {
    out.reset();
    out.writeObject(answer);
    out.flush();
  }
}
