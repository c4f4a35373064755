package flyspot.app.cli;

import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code read} and {@code eval} have for every task. */
public final class RecognizerOptions {
  @Option(
      names = "--method",
      paramLabel = "paper|tuned",
      description = "The published algorithm, or ours (default: tuned).")
  private Method method = Method.TUNED;

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description = "Use this dictionary in place of the bundled one.")
  private @Nullable Path dictionary;

  @Option(
      names = "--classes",
      paramLabel = "TEXT",
      description = "Answer only with these characters, or these labels between commas.")
  private @Nullable String classes;

  public Method method() {
    return method;
  }

  public Optional<Path> dictionary() {
    return Optional.ofNullable(dictionary);
  }

  public Classes classes() {
    return classes == null ? Classes.ALL : Classes.of(classes);
  }
}
