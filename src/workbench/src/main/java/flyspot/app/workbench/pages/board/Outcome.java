package flyspot.app.workbench.pages.board;

import flyspot.board.Crash;
import flyspot.board.Ending;
import flyspot.board.internal.inspect.Inspector.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How a run ends, in words for the page.
 *
 * @param kind as {@code flyspot run --json} names it
 * @param isFault whether something has gone wrong
 * @param text goes on from the program's name
 * @param advice the likely reason, and any warnings
 */
record Outcome(String kind, boolean isFault, String text, List<String> advice) {
  private static final int MOST_TROUBLES = 3;

  static Outcome of(Survey survey, Run run) {
    Ending ending = survey.ending();
    List<String> advice = new ArrayList<>();
    ending.crash().map(Crash::hint).filter(hint -> !hint.isEmpty()).ifPresent(advice::add);
    survey.warnings().forEach(warning -> advice.add("Warning: " + warning + "."));
    run.troubles().stream()
        .distinct()
        .limit(MOST_TROUBLES)
        .forEach(trouble -> advice.add("Note: " + trouble + "."));
    boolean isFault =
        switch (ending.kind()) {
          case EXITED -> !ending.isSuccess();
          case ASLEEP -> false;
          case CYCLE_LIMIT -> !run.isSketch();
          case CRASHED, FLOODED, KILLED -> true;
        };
    return new Outcome(
        ending.kind().name().toLowerCase(Locale.ROOT),
        isFault || !run.troubles().isEmpty(),
        text(survey, run),
        advice);
  }

  private static String text(Survey survey, Run run) {
    Ending ending = survey.ending();
    return switch (ending.kind()) {
      case EXITED -> "exits with code " + ending.exitCode().orElseThrow() + ".";
      case CRASHED -> "halts the processor: " + ending.message() + ".";
      case ASLEEP, CYCLE_LIMIT -> unfinished(survey, run);
      case FLOODED, KILLED -> "is broken off, because " + ending.message() + ".";
    };
  }

  private static String unfinished(Survey survey, Run run) {
    if (run.isSketch()) {
      return "gets a drawing from the tablet. The run ends in " + survey.place() + ".";
    }
    if (survey.ending().kind() == Ending.Kind.ASLEEP) {
      return "sleeps after STOP in " + survey.place() + ", and no interrupt will come.";
    }
    return String.format(
        Locale.ROOT,
        "has not ended at this page's limit of %,d cycles, and %s %s. It may loop for ever or"
            + " wait for input; flyspot run goes further.",
        run.cycleLimit(),
        survey.stopped() ? "sleeps after STOP in" : "is in",
        survey.place());
  }
}
