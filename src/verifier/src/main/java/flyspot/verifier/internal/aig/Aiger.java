package flyspot.verifier.internal.aig;

import static flyspot.verifier.internal.aig.Aig.nodeOf;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes the binary AIGER format, which ABC, Yosys and most model checkers read. */
public final class Aiger {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private Aiger() {}

  /** The names may be fewer than the inputs and outputs. */
  public static byte[] of(Aig graph, List<String> inputNames, List<String> outputNames) {
    // A copy has its inputs first, then its latches, then its gates, as the format demands.
    Aig aig = Cones.withAllLatches(graph);
    Aiger file = new Aiger();
    file.line(
        "aig %s %s %s %s %s"
            .formatted(
                aig.size() - 1,
                aig.inputCount(),
                aig.latchCount(),
                aig.outputs().length,
                aig.gateCount()));
    for (int i = 0; i < aig.latchCount(); i++) {
      file.line(String.valueOf(aig.next(i)));
    }
    for (int output : aig.outputs()) {
      file.line(String.valueOf(output));
    }
    for (int literal = 0; nodeOf(literal) < aig.size(); literal += 2) {
      int node = nodeOf(literal);
      if (aig.isGate(node)) {
        file.difference(literal - aig.right(node));
        file.difference(aig.right(node) - aig.left(node));
      }
    }
    file.symbols("i", inputNames);
    file.symbols("o", outputNames);
    return file.bytes.toByteArray();
  }

  private void symbols(String kind, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      line(kind + i + " " + names.get(i).replaceAll("[\\s\\p{Cntrl}]", "_"));
    }
  }

  private void line(String text) {
    bytes.writeBytes((text + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Seven bits a byte, the lowest first; the top bit says that more follow. */
  private void difference(int number) {
    int rest = number;
    for (; rest >= 0x80; rest >>= 7) {
      bytes.write(rest | 0x80);
    }
    bytes.write(rest);
  }
}
