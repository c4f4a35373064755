package flyspot.app.cli;

import java.nio.file.Path;
import java.util.List;

/** One chain's part of {@code flyspot demo}, run on bundled samples. */
public interface DemoStep {
  /**
   * What a step has to show.
   *
   * @param title a heading
   * @param text a few lines of results
   * @param passed whether the results are the expected ones
   * @param tryNext commands that work as written on the files that the step left
   */
  record Shown(String title, String text, boolean passed, List<String> tryNext) {}

  /** Runs the chain, leaving its samples and pictures in a folder. */
  Shown run(Path folder);
}
