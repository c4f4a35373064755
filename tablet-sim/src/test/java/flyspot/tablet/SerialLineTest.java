package flyspot.tablet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.ClockedTablet.Arrival;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SerialLineTest {
  private static final Ink LINE = new Ink(List.of(Stroke.of(10, 20, 18, 26)), 1);

  @Test
  void reportsHaveTheBitsOfTheManual() {
    // 1000 = 7 × 128 + 104 and 2970 = 23 × 128 + 26.
    assertEquals("9968071a17", HexFormat.of().formatHex(new Report(1000, 2970, 1, true).encode()));
    assertEquals("d87f7f0000", HexFormat.of().formatHex(new Report(16383, 0, 0, false).encode()));
    assertEquals(new Report(1, 128, 2, true), Report.decode(HexFormat.of().parseHex("ba01000001")));
    assertFalse(new Report(0, 0, 2, true).penDown(), "the barrel button does not write");
    assertFalse(new Report(0, 0, 1, false).penDown());
  }

  // Half of these tablets send as many reports as the line can carry.
  private static Tablet anyTablet(Random random) {
    int baud = List.of(1200, 5500, 9600, 19_200, 600 + random.nextInt(9000)).get(random.nextInt(5));
    int rate = random.nextBoolean() ? baud / 55 : 5 + random.nextInt(baud / 55 - 5);
    return new Tablet(
        new TabletSettings(297, 210, 0.1, rate, baud, 0.2, random.nextLong()),
        new PenSettings(300, 50, 20));
  }

  private static List<Arrival> arrivals(Recording recording) {
    return IntStream.range(0, recording.byteCount())
        .mapToObj(i -> new Arrival(recording.byteAt(i), recording.arrivalNanos(i)))
        .toList();
  }

  @Property(seed = "5", tries = 40)
  void skippingIdleEdgesChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Tablet tablet = anyTablet(random);
    Ink ink = Scribbles.of(random);
    assertEquals(new ClockedTablet(tablet, ink).run(), arrivals(tablet.play(ink)));
  }

  // Report n is measured after n periods and starts on the next edge of the bit clock. Its frames
  // of 11 bits follow each other, and a byte arrives 10.5 bits into its frame.
  @Property(seed = "5", tries = 200)
  void bytesArriveWhenTheDefinitionSays(@ForAll long seed) {
    Random random = new Random(seed);
    Tablet tablet = anyTablet(random);
    long baud = tablet.settings().baud();
    Recording recording = tablet.play(Scribbles.of(random));
    for (int i = 0; i < recording.byteCount(); i++) {
      long startBit = (i / 5 + 1) * baud / tablet.settings().reportsPerSecond() + 1 + i % 5 * 11;
      assertEquals((2 * startBit + 21) * 500_000_000 / baud, recording.arrivalNanos(i));
    }
  }

  @Test
  void aRecordingStaysAsItIsWhileTheTabletGoesOn() {
    LiveTablet live = Tablet.STANDARD.draw(LINE);
    Recording early = live.recording();
    List<Arrival> before = arrivals(early);
    List<Arrival> all = arrivals(live.hover(10_000).recording());
    assertEquals(before.size() + 5000, all.size());
    assertEquals(before, all.subList(0, before.size()));
    assertEquals(before, arrivals(early));
  }

  // Reads the waveform as a logic analyser would, by the manual's 9600 baud, 8 bits, odd parity.
  @Test
  void theWaveformCarriesTheBytes() {
    StringBuilder vcd = new StringBuilder();
    new ClockedTablet(Tablet.STANDARD, LINE).trace(vcd).run();
    TreeMap<Long, Integer> levels = waveform(vcd.toString(), "txd");
    double bitNanos = 1e9 / 9600;
    StringBuilder seen = new StringBuilder();
    for (Long start = levels.higherKey(0L);
        start != null;
        start = levels.higherKey(start + (long) (10.5 * bitNanos))) {
      int frame = 0;
      for (int bit = 0; bit < 11; bit++) {
        frame |= levels.floorEntry(start + (long) ((bit + 0.5) * bitNanos)).getValue() << bit;
      }
      assertEquals(0x400, frame & 0x401, "start and stop bits");
      assertEquals(1, Integer.bitCount(frame & 0x3FE) % 2, "parity");
      seen.append(HexFormat.of().toHexDigits((byte) (frame >> 1)));
    }
    assertEquals(HexFormat.of().formatHex(Tablet.STANDARD.play(LINE).bytes()), seen.toString());
  }

  private static TreeMap<Long, Integer> waveform(String vcd, String name) {
    String code =
        vcd.lines()
            .filter(l -> l.endsWith(" " + name + " $end"))
            .findFirst()
            .orElseThrow()
            .split(" ", -1)[3];
    TreeMap<Long, Integer> levels = new TreeMap<>();
    long now = 0;
    for (String line : vcd.lines().toList()) {
      if (line.startsWith("#")) {
        now = Long.parseLong(line.substring(1));
      } else if (line.equals("0" + code) || line.equals("1" + code)) {
        levels.put(now, line.charAt(0) - '0');
      }
    }
    return levels;
  }

  @Test
  void aLostByteCostsItsReportAndNothingElse() {
    byte[] whole = Tablet.STANDARD.play(LINE).bytes();
    Stroke sent = Tablet.STANDARD.digitize(LINE).strokes().get(0);
    for (int lost = 0; lost < whole.length; lost++) {
      byte[] damaged = new byte[whole.length - 1];
      System.arraycopy(whole, 0, damaged, 0, lost);
      System.arraycopy(whole, lost + 1, damaged, lost, damaged.length - lost);
      Stroke.Builder expected = new Stroke.Builder();
      int lostMillis = 10 * (lost / Report.BYTES + 1);
      for (int i = 0; i < sent.size(); i++) {
        if (sent.millis(i) != lostMillis) {
          expected.add(sent.x(i), sent.y(i), sent.millis(i));
        }
      }
      assertEquals(
          List.of(expected.build()), ReportDecoder.ink(damaged, TabletSettings.STANDARD).strokes());
    }
  }
}
