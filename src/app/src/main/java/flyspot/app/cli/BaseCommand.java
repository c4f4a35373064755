package flyspot.app.cli;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.kernel.BadInputException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: {@code --json}, the two streams, progress and the exit status. */
public abstract class BaseCommand implements Callable<Integer> {
  /** Done, or the check passed. */
  public static final int DONE = 0;

  /** The check failed or is undecided. */
  public static final int CHECK_FAILED = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  private boolean json;

  private final List<String> errors = Collections.synchronizedList(new ArrayList<>());

  /** Does the command's work and returns its exit status. */
  protected abstract int run();

  @Override
  public final Integer call() {
    Output.refuseClashes(spec.commandLine().getParseResult());
    int status = run();
    return errors.isEmpty() ? status : BAD_INPUT;
  }

  protected final boolean json() {
    return json;
  }

  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints the fields under {@code --json}, with any errors of the batch, and else the text. */
  protected final void report(Map<String, ?> fields, String text) {
    if (json) {
      Map<String, Object> all = new LinkedHashMap<>(fields);
      if (!errors.isEmpty()) {
        all.put("errors", errors);
      }
      out().println(Json.write(all));
    } else if (!text.isBlank()) {
      out().println(text.stripTrailing());
    }
  }

  /** Tells of a bad file or line while the batch goes on. The exit status will be 2. */
  public final void skip(BadInputException fault) {
    errors.add(String.valueOf(fault.getMessage()));
    err().println("flyspot: " + fault.getMessage());
  }

  /** Works on each input in turn and joins the results. A bad input is skipped. */
  protected final <T, R> List<R> forEach(List<T> inputs, Function<T, List<R>> work) {
    List<R> results = new ArrayList<>();
    for (T input : inputs) {
      try {
        results.addAll(work.apply(input));
      } catch (BadInputException fault) {
        skip(fault);
      }
    }
    return results;
  }

  /** Works on the inputs on all cores and keeps their order. A bad input is skipped. */
  protected final <T, R> List<R> inParallel(List<T> inputs, Function<T, R> work) {
    Function<T, Supplier<R>> attempt =
        input -> {
          try {
            R result = work.apply(input);
            return () -> result;
          } catch (BadInputException fault) {
            return () -> {
              throw fault;
            };
          }
        };
    return forEach(Batch.map(inputs, attempt, progress()), done -> List.of(done.get()));
  }

  /** The status of a batch, which is bad input if it came to no samples. */
  protected final int doneIfAny(int samples) {
    if (samples == 0 && errors.isEmpty()) {
      err().println("flyspot: the data hold no samples");
    }
    return samples == 0 ? BAD_INPUT : DONE;
  }

  /** A counter on standard error, if the launcher found a terminal there. */
  protected final Progress progress() {
    if (!Boolean.getBoolean("flyspot.terminal")) {
      return Progress.NONE;
    }
    return (done, total) -> {
      if (done == total || done % Math.max(1, total / 100) == 0) {
        err().print(done == total ? "\r\033[K" : "\r" + done + " of " + total + "\033[K");
        err().flush();
      }
    };
  }
}
