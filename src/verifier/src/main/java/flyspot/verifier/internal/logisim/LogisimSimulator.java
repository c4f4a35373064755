package flyspot.verifier.internal.logisim;

import static flyspot.verifier.internal.logisim.Library.ask;
import static flyspot.verifier.internal.logisim.Library.call;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.logisim.LoadedProject.Part;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drives Logisim's own propagator in this process. */
final class LogisimSimulator implements Simulator {
  private static final String STATE = "circuit.CircuitState";
  private static final String PROPAGATOR = "circuit.Propagator";
  private static final String SINGLE_DATUM = "instance.InstanceDataSingleton";
  private static final String VALUE = "data.Value";

  /** A part in one use of its circuit. */
  private record Use(Object state, Part part) {}

  private final Library library;
  private final String file;
  private final int stepLimit;
  private final Deadline deadline;
  private final LoadedProject loaded;
  private final CleanCopy copy;
  private final List<Part> inputs;
  private final List<Part> outputs;
  private final long[] inputValues;
  private final Fingerprint fingerprint = new Fingerprint();
  private final Calls calls;
  private final List<Use> uses = new ArrayList<>();
  private List<Use> clocks = List.of();
  private Object state;
  private Object propagator;
  private boolean oscillated;

  private LogisimSimulator(Library library, CleanCopy copy, Deadline deadline) {
    this.deadline = deadline;
    stepLimit = copy.stepLimit();
    this.library = library;
    this.copy = copy;
    file = copy.file();
    loaded = new LoadedProject(library, copy);
    calls = new Calls(library);
    inputs = loaded.find(copy.inputs());
    outputs = loaded.find(copy.outputs());
    inputValues = new long[inputs.size()];
    state = newState();
    propagator = ask(calls.getPropagator, state);
  }

  /** Loads on a daemon thread, so that the threads that Logisim starts do not keep Java running. */
  static LogisimSimulator load(Path jar, CleanCopy copy, Deadline deadline) {

    FutureTask<LogisimSimulator> task =
        new FutureTask<>(
            () -> {
              Library library = Library.of(jar);
              synchronized (library) {
                return new LogisimSimulator(library, copy, deadline);
              }
            });
    Thread thread = new Thread(task, "Logisim loader");
    thread.setDaemon(true);

    thread.start();
    try {
      return task.get(deadline.left().toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw deadline.expired();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw deadline.expired();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof BadInputException fault
          ? fault
          : failed(copy.file(), e.getCause());
    }
  }

  @Override
  public void powerOn() {
    state = newState();
    propagator = ask(calls.getPropagator, state);
    for (int input = 0; input < inputs.size(); input++) {
      drive(input, copy.inputs().get(input).initial());
    }
    oscillated = false;
    settle();
    uses.clear();
    collectUses(state);
    clocks = uses.stream().filter(use -> use.part.placed().kind().equals("Clock")).toList();
  }

  @Override
  public void set(int input, long value) {
    if (inputValues[input] != value) {
      drive(input, value);
    }
  }

  @Override
  public void setClocks(boolean high) {
    for (Use clock : clocks) {
      call(calls.tick, null, clock.state, high ? 1 : 0, clock.part.component());
      call(calls.markDirty, clock.state, clock.part.component());
    }
  }

  @Override
  public void settle() {
    // 4.x ties a propagator to one thread; our callers may change threads between calls.
    calls.propagatorThread.ifPresent(
        field -> Library.write(field, propagator, Thread.currentThread()));
    for (int steps = 0; steps < stepLimit; steps += CleanCopy.STEPS_AT_A_TIME) {
      deadline.check();
      try {
        call(calls.propagate, propagator);
      } catch (Library.Failure failure) {
        throw failed(file, failure);
      }
      if (!(Boolean) ask(calls.isOscillating, propagator)) {
        return;
      }
    }
    oscillated = true;
  }

  @Override
  public boolean oscillated() {
    boolean answer = oscillated;
    oscillated = false;
    return answer;
  }

  @Override
  public void read(byte[] levels) {
    int next = 0;
    for (int output = 0; next < levels.length; output++) {
      CleanCopy.Terminal terminal = copy.outputs().get(output);
      // Logisim lists the segments first, from a to g.
      int ports = terminal.kind() == Connector.Kind.SEVEN_SEGMENT ? terminal.width() : 1;
      for (Object port : outputs.get(output).portLocations().subList(0, ports)) {
        Object value = ask(calls.getValue, state, port);
        int width = (Integer) ask(calls.getWidth, value);
        for (int bit = 0; bit < terminal.width() / ports && next < levels.length; bit++) {
          levels[next++] =
              (byte)
                  (bit < width
                      ? calls.levels.indexOf(ask(calls.getBit, value, bit))
                      : Level.FLOATING);
        }
      }
    }
  }

  @Override
  public long[] state() {
    for (Use use : uses) {
      for (Object port : use.part.portLocations()) {
        fingerprint.add(ask(calls.getValue, use.state, port));
      }
      String kind = use.part.placed().kind();
      boolean keepsState = !kind.isEmpty() && !kind.equals("ROM");
      if (keepsState && !fingerprint.add(call(calls.getData, use.state, use.part.component()))) {
        throw new BadInputException(
            file,
            "the state of "
                + use.part.placed().description()
                + " cannot be read, so no proof can cover it");
      }
    }
    return fingerprint.finish();
  }

  private Object newState() {
    Class<?> project = library.type("proj.Project");
    return library
        .optionalMethod(STATE, "createRootState", project, library.type("circuit.Circuit"))
        .map(create -> ask(create, null, loaded.project(), loaded.top()))
        .orElseGet(() -> library.create(STATE, loaded.project(), loaded.top()));
  }

  private void collectUses(Object circuitState) {
    for (Part part : loaded.partsOf(ask(calls.getCircuit, circuitState))) {
      if (!part.placed().matters()) {
        continue;
      }
      uses.add(new Use(circuitState, part));
      Object data = call(calls.getData, circuitState, part.component());
      if (data != null && part.placed().kind().isEmpty()) {
        collectUses(data);
      }
    }
  }

  private void drive(int input, long bits) {
    inputValues[input] = bits;
    Object component = inputs.get(input).component();
    CleanCopy.Terminal terminal = copy.inputs().get(input);
    if (terminal.kind() == Connector.Kind.INPUT_PIN) {
      Object pin = ask(calls.getInstanceState, state, component);
      call(calls.setPin, calls.pinFactory, pin, valueOf(bits, terminal.width()));
    } else {
      call(calls.setData, state, component, settingOf(terminal, bits));
    }
    call(calls.markDirty, state, component);
  }

  /** What a click on a button or switch would leave as its data. */
  private Object settingOf(CleanCopy.Terminal control, long bits) {
    return switch (control.kind()) {
      case DIP_SWITCH -> library.create("std.io.DipSwitch$State", (int) bits, control.width());
      case SWITCH -> library.create(SINGLE_DATUM, (bits & 1) != 0);
      default -> library.create(SINGLE_DATUM, valueOf(bits, 1));
    };
  }

  private Object valueOf(long bits, int bitCount) {
    Object width = ask(calls.createWidth, null, bitCount);
    return calls.createKnown.getParameterTypes()[1] == int.class
        ? ask(calls.createKnown, null, width, (int) bits)
        : ask(calls.createKnown, null, width, bits);
  }

  private static BadInputException failed(String file, @Nullable Throwable fault) {
    Throwable cause = fault instanceof Library.Failure ? fault.getCause() : fault;
    return new BadInputException(file, "Logisim failed on this drawing: " + cause);
  }

  /** Logisim's members, looked up once. */
  private static final class Calls {
    final Method getPropagator;
    final Method getCircuit;
    final Method getData;
    final Method setData;
    final Method getValue;
    final Method getInstanceState;
    final Method markDirty;
    final Method propagate;
    final Method isOscillating;
    final Optional<Field> propagatorThread;
    final Method tick;
    final Method setPin;
    final Object pinFactory;
    final Method createWidth;
    final Method createKnown;
    final Method getWidth;
    final Method getBit;
    final List<Object> levels;

    Calls(Library library) {
      Class<?> component = library.type("comp.Component");
      Class<?> width = library.type("data.BitWidth");
      getPropagator = library.method(STATE, "getPropagator");
      getCircuit = library.method(STATE, "getCircuit");
      getData = library.method(STATE, "getData", component);
      setData = library.method(STATE, "setData", component, Object.class);
      getValue = library.method(STATE, "getValue", library.type("data.Location"));
      getInstanceState = library.method(STATE, "getInstanceState", component);
      markDirty = library.method(STATE, "markComponentAsDirty", component);
      propagate = library.method(PROPAGATOR, "propagate");
      isOscillating = library.method(PROPAGATOR, "isOscillating");
      propagatorThread = library.optionalField(PROPAGATOR, "propagatorThread");
      tick = library.method("std.wiring.Clock", "tick", library.type(STATE), int.class, component);
      setPin =
          library.method(
              "std.wiring.Pin",
              "driveInputPin|setValue",
              library.type("instance.InstanceState"),
              library.type(VALUE));
      pinFactory = library.constant("std.wiring.Pin", "FACTORY");
      createWidth = library.method("data.BitWidth", "create", int.class);
      createKnown =
          library
              .optionalMethod(VALUE, "createKnown", width, long.class)
              .orElseGet(() -> library.method(VALUE, "createKnown", width, int.class));
      getWidth = library.method(VALUE, "getWidth");
      getBit = library.method(VALUE, "get", int.class);
      levels =
          Stream.of("FALSE", "TRUE", "UNKNOWN", "ERROR")
              .map(name -> library.constant(VALUE, name))
              .toList();
    }
  }
}
