package flyspot.app.cli.numerals;

import flyspot.app.cli.BaseCommand;
import flyspot.app.cli.Json;
import flyspot.app.cli.Output;
import flyspot.kernel.internal.OutputFiles;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.recognizers.numerals.internal.pictures.TreeView;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flyspot tree}. */
@Command(
    name = "tree",
    description = "Show the numerals' classification tree.",
    footer = "%nExample: flyspot tree --least 1 --svg tree.svg")
public final class TreeCommand extends BaseCommand {
  @Option(names = "--dictionary", paramLabel = "FILE", description = "In place of the bundled one.")
  private @Nullable Path dictionary;

  @Option(
      names = "--least",
      paramLabel = "PERCENT",
      description = "Leave out branches that fewer training samples took (default: 0).")
  private double leastPercent;

  @Option(
      names = "--svg",
      converter = Output.class,
      paramLabel = "FILE",
      description = "Draw the tree in place of printing it.")
  private @Nullable Path svg;

  @Override
  protected int run() {
    ClassificationTree tree =
        (dictionary == null ? NumeralDictionary.bundled() : NumeralDictionary.read(dictionary))
            .tree();
    if (svg != null) {
      OutputFiles.write(svg, TreeView.svg(tree, leastPercent / 100));
    }
    report(
        Json.fields("nodes", tree.size(), "tree", tree),
        (svg == null ? TreeView.text(tree, leastPercent / 100) : "")
            + tree.size()
            + " nodes in all");
    return DONE;
  }
}
