package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.CircSketch;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RAMs far too large for a latch a bit. */
class MemoryProofTest {
  private static final int ADDRESS = 24;

  @Test
  void theRightRamIsProvedAndOneThatAlwaysWritesIsWrongInEveryBit() {
    Drawing reference = Cases.drawing("ram-ref");
    Verification right = verify(Cases.drawing("ram-right"), reference);
    assertEquals(Verdict.EQUIVALENT, right.verdict(), right.summary());
    assertEquals(Method.SYMBOLIC, right.method());
    Drawing wrong = Cases.drawing("ram-always-writes");
    Verification result = verify(wrong, reference);
    assertEquals(Set.of(Verdict.DIFFERENT), Set.copyOf(result.outputs().values()));
    Trace trace = result.counterexample().orElseThrow().trace();
    assertEquals(1, Verifier.replay(wrong, trace, VerifyOptions.BUILTIN).mismatches());
    assertEquals(0, Verifier.replay(reference, trace, VerifyOptions.BUILTIN).mismatches());
  }

  @Test
  void theLargestRamEqualsTwoOfHalfItsWidth() {
    Verification result = verify(lanes("we"), whole(pins(), "addr", "we"));
    assertEquals(Verdict.EQUIVALENT, result.verdict(), result.summary());
  }

  @Test
  void onlyTheBitsOfAWrongLaneDiffer() {
    Verification result = verify(lanes("open"), whole(pins(), "addr", "we"));
    List<Verdict> bits = List.copyOf(result.outputs().values());
    assertEquals(Collections.nCopies(16, Verdict.DIFFERENT), bits.subList(0, 16));
    assertEquals(Collections.nCopies(16, Verdict.EQUIVALENT), bits.subList(16, 32));
  }

  @Test
  void aWriteThatIsLostAtOneAddressOfMillionsIsFound() {
    CircSketch sketch = pins().gate("AND", "writes", "we", "!hit");
    isEqual(sketch, "addr", 0xABCDEF, "hit");
    Verification result = verify(whole(sketch, "addr", "writes"), whole(pins(), "addr", "we"));
    assertEquals(2, result.counterexample().orElseThrow().clocks().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void aWriteThatIsLostInOneLateClockIsNeverEquivalent(int clock) {
    CircSketch sketch = pins().gate("AND", "writes", "we", "!hit");
    sketch.part("Memory/Counter", "width=" + ADDRESS, "max=0x3f").tap(0, 0, "time", ADDRESS);
    isEqual(sketch.tap(-20, 20, "clk"), "time", clock, "hit");
    Verification result = verify(whole(sketch, "addr", "writes"), whole(pins(), "addr", "we"));
    assertNotEquals(Verdict.EQUIVALENT, result.verdict());
    assertTrue(clock > 3 || result.verdict() == Verdict.DIFFERENT, result.summary());
  }

  @Test
  void wordsThatAreReadMayChooseTheNextAddress() {
    Verification result = verify(chasing("we"), chasing("writes"));
    assertEquals(Verdict.EQUIVALENT, result.verdict(), result.summary());
    assertEquals(Method.SYMBOLIC, result.method());
  }

  @Test
  void aConditionHoldsForLargeRamsToo() {
    Specification reference = Specification.of(whole(pins(), "addr", "we"));
    assertEquals(
        Verdict.EQUIVALENT,
        Verifier.verify(lanes("open"), reference.when("we == 1"), VerifyOptions.BUILTIN).verdict());
  }

  private static Drawing chasing(String enable) {
    CircSketch sketch = pins().gate("OR", "writes", "we", "we");
    sketch.part("Wiring/Bit Extender", "in_width=32", "out_width=" + ADDRESS);
    sketch.tap(-40, 0, "dout", 32).tap(0, 0, "next", ADDRESS);
    sketch.part("Memory/Register", "width=" + ADDRESS).tap(0, 0, "pointer", ADDRESS);
    sketch.tap(-30, 0, "next", ADDRESS).tap(-20, 20, "clk");
    return whole(sketch, "pointer", enable);
  }

  private static Drawing lanes(String upperEnable) {
    CircSketch sketch = pins();
    for (String bus : List.of("din", "dout")) {
      sketch
          .part(
              "Wiring/Splitter",
              Stream.concat(
                      Stream.of("incoming=32"),
                      IntStream.range(0, 32).mapToObj(bit -> "bit" + bit + "=" + bit / 16))
                  .toArray(String[]::new))
          .tap(0, 0, bus, 32);
      sketch.tap(20, -20, bus + "0", 16).tap(20, -10, bus + "1", 16);
    }
    ram(sketch, "addr", "we", "0", 16);
    ram(sketch, "addr", upperEnable, "1", 16);
    return Drawing.of("lanes", sketch.bytes("2.7.1"));
  }

  private static Drawing whole(CircSketch sketch, String address, String enable) {
    ram(sketch, address, enable, "", 32);
    return Drawing.of("whole", sketch.bytes("2.7.1"));
  }

  private static void ram(CircSketch sketch, String address, String enable, String lane, int bits) {
    sketch.part("Memory/RAM", "addrWidth=" + ADDRESS, "dataWidth=" + bits, "bus=separate");
    sketch.tap(-140, 0, address, ADDRESS).tap(-70, 40, "clk").tap(-110, 40, enable);
    sketch.tap(-140, 20, "din" + lane, bits).tap(0, 0, "dout" + lane, bits);
  }

  private static void isEqual(CircSketch sketch, String bus, int value, String result) {
    sketch.part("Wiring/Constant", "width=" + ADDRESS, "value=0x" + Integer.toHexString(value));
    sketch.tap(0, 0, "value", ADDRESS).part("Arithmetic/Comparator", "width=" + ADDRESS);
    sketch.tap(-40, -10, bus, ADDRESS).tap(-40, 10, "value", ADDRESS).tap(0, 0, result);
  }

  private static CircSketch pins() {
    CircSketch sketch = new CircSketch("main").inputs("clk", "we");
    sketch.part("Wiring/Pin", "label=addr", "width=" + ADDRESS).tap(0, 0, "addr", ADDRESS);
    sketch.part("Wiring/Pin", "label=din", "width=32").tap(0, 0, "din", 32);
    return sketch.part("Wiring/Pin", "label=dout", "width=32", "output=true").tap(0, 0, "dout", 32);
  }

  private static Verification verify(Drawing drawing, Drawing reference) {
    return Verifier.verify(drawing, reference, VerifyOptions.BUILTIN);
  }
}
