package flyspot.app.labs.internal.drawings;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.inspect.Outline;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The parts to which a teacher limits a lab, under the names that Logisim's files give them. */
public final class AllowedParts {
  private static final List<String> LIBRARIES =
      List.of("Gates", "Plexers", "Arithmetic", "Memory", "TTL");
  private static final List<String> PARTS =
      List.of(
          ("NOT Gate,Buffer,AND Gate,OR Gate,NAND Gate,NOR Gate,XOR Gate,XNOR Gate,Odd Parity,"
                  + "Even Parity,Controlled Buffer,Controlled Inverter,PLA,Transistor,"
                  + "Transmission Gate,Multiplexer,Demultiplexer,Decoder,Priority Encoder,"
                  + "BitSelector,Adder,Subtractor,Multiplier,Divider,Negator,Comparator,Shifter,"
                  + "BitAdder,BitFinder,D Flip-Flop,T Flip-Flop,J-K Flip-Flop,S-R Flip-Flop,"
                  + "Register,Counter,Shift Register,RAM,ROM")
              .split(","));
  private static final List<String> WIRING =
      List.of("Splitter", "Tunnel", "Constant", "Bit Extender", "Pull Resistor", "Clock");
  private static final Set<String> FREE_LIBRARIES = Set.of("Wiring", "Base", "I/O");

  private AllowedParts() {}

  /** A name as a teacher may type it. A slip is refused, since it would cost a class its marks. */
  public static String properName(String typed) {
    String plain = plain(typed);
    if (plain.matches("74\\d{2,4}")) {
      return plain;
    }
    return Stream.of(LIBRARIES, PARTS, WIRING)
        .flatMap(List::stream)
        .filter(name -> plain(name).equals(plain) || plain(name).equals(plain + "gate"))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "no part is called '"
                        + typed.strip()
                        + "'; there are "
                        + String.join(", ", PARTS)
                        + ", "
                        + String.join(", ", WIRING)
                        + ", chips such as 7400, and the libraries "
                        + String.join(", ", LIBRARIES)));
  }

  /**
   * Wiring, inputs and displays are always allowed; transistors are not wiring. An empty list
   * allows all.
   */
  public static boolean allow(List<String> allowed, Outline.Part part) {
    return allowed.isEmpty()
        || isAmong(allowed, part)
        || (FREE_LIBRARIES.contains(part.library()) && !PARTS.contains(part.kind()));
  }

  /** Whether a list names a part or its library. */
  public static boolean isAmong(List<String> names, Outline.Part part) {
    return names.contains(part.kind()) || names.contains(part.library());
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
