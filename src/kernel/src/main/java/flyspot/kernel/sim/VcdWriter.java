package flyspot.kernel.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes waveforms as a value change dump (IEEE 1364), with a time scale of 1 ns. */
public final class VcdWriter {
  private static final int CODE_CHARACTERS = '~' - '!' + 1;

  private final Appendable out;
  private final List<Variable> variables = new ArrayList<>();
  private long writtenNanos = -1;

  /** One declared waveform. */
  public static final class Variable {
    private final String[] path;
    private final int width;
    private final String code;
    private String bits = "";

    private Variable(String[] path, int width, String code) {
      this.path = path;
      this.width = width;
      this.code = code;
    }
  }

  /** Failures of {@code out} are thrown as {@link UncheckedIOException}. */
  public VcdWriter(Appendable out) {
    this.out = out;
  }

  /** An observer that dumps the signals whenever the simulation has settled. */
  public static Simulation.Observer tracing(List<Signal> signals, Appendable out) {
    VcdWriter vcd = new VcdWriter(out);
    List<Variable> declared = signals.stream().map(s -> vcd.declare(s.name(), s.width())).toList();
    return nanos -> {
      for (int i = 0; i < signals.size(); i++) {
        vcd.change(nanos, declared.get(i), signals.get(i).value().getAsLong());
      }
    };
  }

  /** Declares a waveform before the first change. Dots in the name separate scopes. */
  public Variable declare(String name, int width) {
    if (writtenNanos >= 0) {
      throw new IllegalStateException(name + " is declared after the first change");
    }
    StringBuilder code = new StringBuilder();
    for (int rest = variables.size(); rest >= 0; rest = rest / CODE_CHARACTERS - 1) {
      code.append((char) ('!' + rest % CODE_CHARACTERS));
    }
    String[] path = ("flyspot." + name.replaceAll("[^\\p{L}\\p{N}_.]", "_")).split("\\.+");
    Variable variable = new Variable(path, width, code.toString());
    variables.add(variable);
    return variable;
  }

  /** Records a value, unless the waveform already has it. Time must not go back. */
  public void change(long nanos, Variable variable, long value) {
    change(nanos, variable, Long.toBinaryString(value & (-1L >>> (Long.SIZE - variable.width))));
  }

  /** Records bits made of 0, 1, x and z, the high bit first. */
  public void change(long nanos, Variable variable, String bits) {
    if (!bits.equals(variable.bits)) {
      advanceTo(nanos);
      variable.bits = bits;
      line(variable.width == 1 ? bits + variable.code : "b" + bits + " " + variable.code);
    }
  }

  /** Marks a time, so that a viewer shows the last values up to it. */
  public void advanceTo(long nanos) {
    if (nanos < Math.max(0, writtenNanos)) {
      throw new IllegalArgumentException("time goes back to " + nanos + " ns");
    }
    if (writtenNanos < 0) {
      writeHeader();
    }
    if (nanos > writtenNanos) {
      line("#" + nanos);
      writtenNanos = nanos;
    }
  }

  private void writeHeader() {
    line("$version Flyspot $end");
    line("$timescale 1ns $end");
    writeScope(variables, 0);
    line("$enddefinitions $end");
  }

  private void writeScope(List<Variable> members, int depth) {
    Map<String, List<Variable>> scopes = new LinkedHashMap<>();
    for (Variable member : members) {
      String name = member.path[depth];
      if (depth == member.path.length - 1) {
        String range = member.width == 1 ? "" : " [" + (member.width - 1) + ":0]";
        line("$var wire " + member.width + " " + member.code + " " + name + range + " $end");
      } else {
        scopes.computeIfAbsent(name, unused -> new ArrayList<>()).add(member);
      }
    }
    scopes.forEach(
        (name, inside) -> {
          line("$scope module " + name + " $end");
          writeScope(inside, depth + 1);
          line("$upscope $end");
        });
  }

  private void line(String text) {
    try {
      out.append(text).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
