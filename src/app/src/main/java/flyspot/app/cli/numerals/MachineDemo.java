package flyspot.app.cli.numerals;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.cli.DemoStep;
import flyspot.app.numerals.BoardNumeralReader;
import flyspot.app.numerals.FrontEnd;
import flyspot.app.numerals.MachineRun;
import flyspot.app.numerals.NumeralScans;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.app.pages.Page;
import flyspot.app.pages.PageCutter;
import flyspot.board.BoardSettings;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.scanner.picture.PictureFiles;
import flyspot.verifier.Drawing;
import flyspot.verifier.VerifyOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Runs scanner, the drawn front end and the 68000 as one machine. */
public final class MachineDemo implements DemoStep {
  private static final int DIGIT = 6;

  @Override
  public Shown run(Path folder) {
    Path picture = folder.resolve("digit.png");
    Path drawing = folder.resolve("front-end.circ");
    Path vcd = folder.resolve("machine.vcd");
    OutputFiles.write(picture, PictureEncoder.png(SyntheticDigits.neat(DIGIT)));
    OutputFiles.write(drawing, ReferenceDrawings.bytes("front-end.circ"));

    NumeralDictionary dictionary = NumeralDictionary.bundled();
    ScannerSettings scanner = NumeralScans.settings(dictionary.optics(Method.PAPER));
    BoardNumeralReader reader =
        new BoardNumeralReader(
            dictionary, Method.PAPER, Classes.ALL, scanner, BoardSettings.DEFAULT);
    Page.Place digit = PageCutter.uncut(PictureFiles.read(picture).get(0)).places().get(0);
    try (FrontEnd frontEnd =
        FrontEnd.of(Drawing.read(drawing), VerifyOptions.BUILTIN, scanner.cells())) {
      MachineRun<BoardNumeralReader.Watched> run = reader.watch(digit.paper(), frontEnd);
      BoardNumeralReader.Reading reading = run.reading().reading();
      Path save = run.reading().waveform().write(vcd);
      return new Shown(
          "One machine: scanner, Logisim drawing and 68000 on one time line",
          Text.format(
              "digit.png through front-end.circ: %s%nThe firmware reads %s after %.1f ms; open %s in GTKWave",
              MachineReport.text(run, digit.box()),
              Objects.requireNonNullElse(reading.label(), "nothing"),
              reading.millis(),
              save.getFileName()),
          run.difference().isEmpty() && String.valueOf(DIGIT).equals(reading.label()),
          List.of(
              "flyspot read numerals "
                  + picture
                  + " --board --circuit "
                  + drawing
                  + " --vcd "
                  + vcd));
    }
  }
}
