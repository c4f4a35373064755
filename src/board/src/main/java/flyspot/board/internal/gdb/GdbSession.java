package flyspot.board.internal.gdb;

import flyspot.board.Crash;
import flyspot.board.Ending;
import flyspot.board.internal.machine.Machine;
import flyspot.kernel.internal.Text;
import flyspot.m68k.Fault;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers one debugger's packets until the program ends or the debugger leaves. */
public final class GdbSession {
  private static final long CYCLES_BETWEEN_POLLS = 8_000_000;
  private static final String DESCRIPTION_QUERY = "qXfer:features:read:target.xml:";
  private static final String MONITOR_QUERY = "qRcmd,";

  /** In the order of GDB's numbers for them. */
  private static final List<Breakpoints.Kind> POINT_KINDS =
      List.of(
          Breakpoints.Kind.SOFTWARE,
          Breakpoints.Kind.HARDWARE,
          Breakpoints.Kind.WRITE,
          Breakpoints.Kind.READ,
          Breakpoints.Kind.ACCESS);

  // GDB's own numbers for signals.
  private static final String SIGINT = "02";
  private static final String SIGILL = "04";
  private static final String SIGTRAP = "05";
  private static final String SIGFPE = "08";
  private static final String SIGBUS = "0a";
  private static final String SIGSEGV = "0b";
  private static final String SIGSTOP = "11";
  private static final String SIGXCPU = "18";

  private final Machine machine;
  private final GdbPackets packets;
  private final GdbTarget target;
  private final Breakpoints breakpoints;
  private final long cycleLimit;
  private String lastStop = "T" + SIGTRAP;
  private @Nullable Ending crash;
  private @Nullable Ending ending;
  private boolean detached;

  public GdbSession(Machine machine, GdbPackets packets, long cycleLimit) {
    this.machine = machine;
    this.packets = packets;
    this.cycleLimit = cycleLimit;
    target = new GdbTarget(machine, this::restart);
    breakpoints = new Breakpoints(machine);
  }

  /** Empty if the debugger detached and the program is to run on. */
  public Optional<Ending> serve() {
    try {
      while (ending == null && !detached) {
        String request = packets.receive();
        if (request.equals("k")) {
          kill();
        } else {
          packets.send(answerOrRefuse(request));
        }
      }
    } catch (IOException connectionLost) {
      kill();
    }
    machine.probes().remove(breakpoints);
    return Optional.ofNullable(ending == null ? crash : ending);
  }

  private String answerOrRefuse(String request) throws IOException {
    try {
      return request.isEmpty() ? "" : answer(request);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return GdbTarget.REFUSED;
    }
  }

  /** An empty answer tells GDB that we do not know the request. */
  private String answer(String request) throws IOException {
    String[] fields = request.substring(1).split("[,:=;]", -1);
    if (!request.startsWith("M") && !request.startsWith("X")) {
      target.endBurst();
    }
    return switch (request.charAt(0)) {
      case '?' -> lastStop;
      case 'g' -> target.readRegisters();
      case 'G' -> target.writeRegisters(fields[0]);
      case 'p' -> target.readRegister(number(fields[0]));
      case 'P' -> target.writeRegister(number(fields[0]), fields[1]);
      case 'm' -> target.readMemory(number(fields[0]), number(fields[1]));
      case 'M' -> target.writeMemory(number(fields[0]), fields[2]);
      case 'Z', 'z' -> {
        Breakpoints.Kind kind = POINT_KINDS.get(number(fields[0]));
        breakpoints.set(
            new Breakpoints.Point(kind, number(fields[1]), number(fields[2])),
            request.startsWith("Z"));
        yield "OK";
      }
      case 'c', 's' -> resume(request.startsWith("s"));
      case 'C', 'S' ->
          crash == null ? resume(request.startsWith("S")) : finish(crash, "X" + fields[0]);
      case 'D' -> {
        detached = true;
        yield "OK";
      }
      case 'H', 'T' -> "OK";
      default -> answerQuery(request);
    };
  }

  private String answerQuery(String request) throws IOException {
    if (request.startsWith("qSupported")) {
      return Text.format(
          "PacketSize=%x;qXfer:features:read+;swbreak+;hwbreak+;QStartNoAckMode+",
          GdbPackets.MAX_PACKET_BYTES);
    }
    if (request.startsWith(DESCRIPTION_QUERY)) {
      String[] range = request.substring(DESCRIPTION_QUERY.length()).split(",", -1);
      String rest = GdbTarget.description().substring(number(range[0]));
      return rest.length() <= number(range[1])
          ? "l" + rest
          : "m" + rest.substring(0, number(range[1]));
    }
    if (request.startsWith(MONITOR_QUERY)) {
      byte[] command = HexFormat.of().parseHex(request.substring(MONITOR_QUERY.length()));
      packets.print(monitor(new String(command, StandardCharsets.UTF_8).strip()));
      return "OK";
    }
    if (request.equals("QStartNoAckMode")) {
      packets.stopAcknowledging();
      return "OK";
    }
    // Attached, so that quitting GDB lets the program run on.
    return request.startsWith("qAttached") ? "1" : "";
  }

  private String monitor(String command) {
    // GDB's scripts for other boards say "reset halt" or "reset init".
    if (command.matches("reset( halt| init)?")) {
      restart();
      return "The board is reset. Without firmware/board-gdb.py, GDB shows the old registers until"
          + " it steps.\n";
    }
    if (!command.equals("cycles")) {
      return """
          monitor cycles: the cycles and the time since power-on or reset (also in $cycles)
          monitor reset: reset the processor and the devices; memory stays as it is
          """;
    }
    long cycles = machine.peripherals().cyclesSinceStart();
    double millis = machine.settings().clock().nanosAt(cycles) / 1e6;
    return Text.format("%d cycles, %.3f ms at %s\n", cycles, millis, machine.settings().clock());
  }

  /** A crash is forgotten, though GDB will still pass its signal on with the next "continue". */
  private void restart() {
    crash = null;
    machine.restart();
  }

  private String resume(boolean oneStep) throws IOException {
    crash = null;
    breakpoints.resume(oneStep);
    while (true) {
      machine.advance(Math.min(cycleLimit, machine.cycles() + CYCLES_BETWEEN_POLLS), true);
      Optional<Ending> over = machine.ending();
      if (over.isPresent()) {
        return report(over.get());
      }
      if (breakpoints.wasHit()) {
        return stop(SIGTRAP + breakpoints.reason());
      }
      if (machine.isAsleep() || machine.cycles() >= cycleLimit) {
        return report(machine.unfinished());
      }
      if (packets.wasInterrupted()) {
        return stop(SIGINT);
      }
    }
  }

  private String report(Ending over) throws IOException {
    if (over.exitCode().isPresent()) {
      return finish(over, "W" + Text.format("%02x", over.exitCode().getAsInt()));
    }
    packets.print(over.crash().map(Crash::report).orElse(over.message() + "\n"));
    if (over.crash().isEmpty()) {
      return over.kind() == Ending.Kind.ASLEEP ? stop(SIGSTOP) : finish(over, "X" + SIGXCPU);
    }
    // Back on the faulting instruction, where the debugger can show its line and its callers.
    crash = over;
    machine.cpu().setPc(over.crash().get().address());
    return stop(
        switch (over.crash().get().vector()) {
          case Fault.BUS_ERROR -> SIGSEGV;
          case Fault.ADDRESS_ERROR -> SIGBUS;
          case Fault.ZERO_DIVIDE -> SIGFPE;
          default -> SIGILL;
        });
  }

  private String stop(String signalAndReason) {
    lastStop = "T" + signalAndReason;
    return lastStop;
  }

  private String finish(Ending over, String reply) {
    ending = over;
    return reply;
  }

  private void kill() {
    if (ending == null && crash == null) {
      ending = Ending.of(Ending.Kind.KILLED, "the debugger ended the run");
    }
    detached = true;
  }

  private static int number(String digits) {
    return Integer.parseUnsignedInt(digits, 16);
  }
}
