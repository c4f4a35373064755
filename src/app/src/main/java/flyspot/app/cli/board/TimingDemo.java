package flyspot.app.cli.board;

import flyspot.app.cli.DemoStep;
import flyspot.app.eval.Progress;
import flyspot.app.figures.FigureProtocol;
import flyspot.app.figures.internal.sketching.DemoFlowchart;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.TimingReport;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Firmware;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Times a synthetic flowchart on the board. */
public final class TimingDemo implements DemoStep {
  @Override
  public Shown run(Path folder) {
    Path chart = folder.resolve("flowchart.inkml");
    Path page = folder.resolve("timing.html");
    OutputFiles.write(chart, InkWriter.inkml(InkSample.of("flowchart", DemoFlowchart.ink(), "")));
    FigureProtocol protocol = new FigureProtocol(FigureRecognizer.of(Method.TUNED));
    TimingReport report =
        new FigureTimer(Firmware.bundled("figures"), protocol, TimingSettings.DEFAULT)
            .time(InkFiles.read(chart), Progress.NONE);
    OutputFiles.write(page, report.html());
    String figures =
        report.figures().stream()
            .map(figure -> Text.format("%s %.0f ms", figure.label(), figure.latencyMs()))
            .collect(Collectors.joining(", "));
    String verdict =
        report.passed()
            ? Text.format(
                "All %d figures are within 500 ms and equal to Java's; see timing.html",
                report.figures().size())
            : String.join("\n", report.failures());
    return new Shown(
        "Timing: from the lift of the pen to the result, on the 68000",
        "flowchart.inkml: " + figures + "\n" + verdict,
        report.passed(),
        List.of("flyspot time " + chart + " --clock 1MHz --html " + page));
  }
}
