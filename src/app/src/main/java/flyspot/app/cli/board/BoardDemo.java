package flyspot.app.cli.board;

import flyspot.app.cli.DemoStep;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.board.Profiler;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.nio.file.Path;
import java.util.List;

/** Runs and profiles the example program. */
public final class BoardDemo implements DemoStep {
  private static final long CYCLE_LIMIT = 8_000_000;

  @Override
  public Shown run(Path folder) {
    Path image = folder.resolve("example.elf");
    OutputFiles.write(image, Firmware.bundledImage("example"));
    Board board = new Board(Firmware.read(image), BoardSettings.DEFAULT);
    Profiler profiler = board.profile();
    Ending ending = board.run(CYCLE_LIMIT);
    Profile profile = profiler.take();
    OutputFiles.write(folder.resolve("example-flame.svg"), profile.flameGraph());
    Profile.Function hottest = profile.functions().get(0);
    return new Shown(
        "Board: compiled C on a 68000 at 8 MHz",
        Text.format(
            "example.elf: %s%s takes %s of the work, in %,d calls",
            board.console(),
            hottest.name(),
            ProfileTable.share(hottest.ownCycles(), profile.totalCycles()),
            hottest.calls()),
        ending.isSuccess(),
        List.of("flyspot run " + image + " --profile --wait-states 1"));
  }
}
