package flyspot.verifier.recorded;

import static java.nio.charset.StandardCharsets.UTF_8;

import flyspot.verifier.Trace;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.logisim.Installation;
import flyspot.verifier.recorded.Recording.Pin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Records drawings in a real Logisim and adds them to an archive, each under its file's name. The
 * arguments are Logisim's jar, the archive and the .circ files. The main circuit must be named
 * {@code main}. See {@link Stimulus} for the labels of its pins.
 */
public final class Recorder {
  private static final int ROWS = 200;

  private Recorder() {}

  public static void main(String[] args) throws IOException {
    Installation logisim = Installation.of(Path.of(args[0]));
    Path archive = Path.of(args[1]);
    List<Recording> all = Files.exists(archive) ? Recording.read(archive) : new ArrayList<>();
    for (String file : List.of(args).subList(2, args.length)) {
      String name = Path.of(file).getFileName().toString().replace(".circ", "");
      all.removeIf(old -> old.name().equals(name));
      all.add(record(logisim, name, Files.readString(Path.of(file)), ROWS));
    }
    Recording.write(all, archive);
  }

  /** A drawing that oscillates is refused. */
  static Recording record(Installation logisim, String name, String xml, int rows) {
    Design design = designOf(name, xml);
    List<Pin> inputs = pins(design.top().inputConnectors());
    int settable = inputs.size();
    if (!design.clocks().isEmpty()) {
      inputs.add(new Pin(Trace.CLOCK_PARTS, 1));
    }
    List<Pin> outputs = pins(design.top().outputConnectors());
    List<StringBuilder> shown = outputs.stream().map(pin -> new StringBuilder()).toList();
    byte[] levels = new byte[outputs.stream().mapToInt(Pin::width).sum()];
    Stimulus stimulus = new Stimulus(name, inputs, rows);
    try (Simulator real = logisim.start(design, new Deadline(Duration.ofMinutes(1)))) {
      real.powerOn();
      for (int row = 0; row < rows; row++) {
        long[] values = stimulus.next();
        for (int input = 0; input < settable; input++) {
          real.set(input, values[input]);
        }
        if (values.length > settable) {
          real.setClocks(values[settable] == 1);
        }
        real.settle();
        if (real.oscillated()) {
          throw design.fault("it oscillates in row " + (row + 1));
        }
        real.read(levels);
        int lowest = 0;
        for (int output = 0; output < outputs.size(); output++) {
          for (int bit = outputs.get(output).width() - 1; bit >= 0; bit--) {
            shown.get(output).append(Level.LETTERS.charAt(levels[lowest + bit]));
          }
          lowest += outputs.get(output).width();
        }
      }
    }
    return new Recording(name, inputs, outputs, shown.stream().map(Object::toString).toList(), xml);
  }

  static Design designOf(String name, String xml) {
    return new Design(new CircFile(name, xml.getBytes(UTF_8)).main(), LibraryFolder.empty());
  }

  private static List<Pin> pins(List<Connector> connectors) {
    List<Pin> pins = new ArrayList<>();
    for (Connector pin : connectors) {
      String place = "@" + pin.part().at().x() + ":" + pin.part().at().y();
      pins.add(new Pin(pin.label().isEmpty() ? place : pin.label(), pin.width()));
    }
    return pins;
  }
}
