package flyspot.app.workbench.pages.board;

import flyspot.app.workbench.http.Deadline;
import flyspot.app.workbench.http.Refusal;
import flyspot.app.workbench.pages.Examples;
import flyspot.app.workbench.pages.figures.FiguresPage;
import flyspot.app.workbench.pages.figures.LiveBoards;
import flyspot.board.CycleWindow;
import flyspot.board.Symbols.Symbol;
import flyspot.board.internal.inspect.Excerpt;
import flyspot.board.internal.inspect.Inspector;
import flyspot.kernel.BadInputException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Surveys a program's run, shows the steps around a moment of it, and finds other moments. */
public final class BoardPage implements Examples {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final int MOST_SUGGESTED_FUNCTIONS = 2000;
  private static final int WHOLE_RUN = -1;

  private final Programs programs;

  /** A program, and the id of the figure whose latency to profile, or -1 for the whole run. */
  public record Open(Program program, int figure) {}

  /** A moment of a program's run, and a name or address at which to show memory, or nothing. */
  public record Look(Program program, long cycle, String watched) {}

  /** The instruction at a name or address, to be looked for after a cycle or before it. */
  public record Find(Program program, long cycle, String place, boolean backward) {}

  /** When that instruction starts. */
  public record Found(long cycle) {}

  /**
   * A whole run.
   *
   * @param busyCycles those that the flame graph shows
   */
  public record Overview(
      String name,
      double megahertz,
      long firstCycle,
      long lastCycle,
      Outcome outcome,
      List<String> functions,
      List<Run.Figure> figures,
      long busyCycles,
      String flameGraph) {}

  public BoardPage(LiveBoards sketches, FiguresPage figures) {
    programs = new Programs(sketches, figures);
  }

  public Overview open(Open request) {
    Run run = programs.runOf(request.program);
    Inspector.Survey survey = inspector(run).survey(window(run, request.figure));
    return new Overview(
        run.name(),
        run.megahertz(),
        survey.firstCycle(),
        survey.lastCycle(),
        Outcome.of(survey, run),
        survey.functions().stream()
            .map(Symbol::name)
            .distinct()
            .limit(MOST_SUGGESTED_FUNCTIONS)
            .sorted()
            .toList(),
        run.figures(),
        survey.profile().totalCycles(),
        survey.flameGraph());
  }

  public Excerpt look(Look request) {
    Run run = programs.runOf(request.program);
    return inspector(run).excerpt(within(run, request.cycle), request.watched.strip());
  }

  public Found find(Find request) {
    Run run = programs.runOf(request.program);
    long cycle = within(run, request.cycle);
    String place = request.place.strip();
    OptionalLong visit =
        request.backward
            ? inspector(run).lastVisit(place, cycle)
            : inspector(run).nextVisit(place, cycle);
    String when = request.backward ? "before" : "after";
    return new Found(
        visit.orElseThrow(
            () -> new BadInputException(place + " is not reached " + when + " this moment")));
  }

  @Override
  public List<Map.Entry<String, ?>> examples() {
    Program example = new Program("example", null, "", null);
    return List.of(
        Map.entry("board/open", new Open(example, WHOLE_RUN)),
        Map.entry("board/look", new Look(example, 0, "")));
  }

  private static CycleWindow window(Run run, int id) {
    if (id == WHOLE_RUN) {
      return CycleWindow.ALWAYS;
    }
    return run.figures().stream()
        .filter(figure -> figure.timing().id() == id)
        .map(Run.Figure::latency)
        .findFirst()
        .orElseThrow(() -> new BadInputException("the drawing has no timed figure number " + id));
  }

  private static long within(Run run, long cycle) {
    if (cycle < 0) {
      throw new Refusal(Refusal.BAD_REQUEST, "cycles count from 0");
    }
    return Math.min(cycle, 2 * run.cycleLimit());
  }

  private static Inspector inspector(Run run) {
    Deadline deadline = new Deadline(TIME_LIMIT, "running " + run.name());
    return new Inspector(run.boards(), run.cycleLimit(), deadline::check);
  }
}
