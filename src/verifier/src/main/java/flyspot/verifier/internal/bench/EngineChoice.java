package flyspot.verifier.internal.bench;

import flyspot.verifier.Engine;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.logisim.Installation;
import flyspot.verifier.internal.logisim.LogisimFinder;
import flyspot.verifier.internal.wiring.ReadingNotes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The engine that runs a design, with notes on how the file was read and on a Logisim passed over.
 */
public record EngineChoice(Design design, Optional<Installation> logisim, List<Finding> notes) {
  public static EngineChoice of(Design design, VerifyOptions options) {
    EngineChoice choice = choose(design, options);
    List<Finding> notes = new ArrayList<>(choice.notes);
    notes.addAll(ReadingNotes.of(design, choice.logisim.map(Installation::version)));
    return new EngineChoice(design, choice.logisim, notes);
  }

  private static EngineChoice choose(Design design, VerifyOptions options) {
    if (options.engine() == Engine.BUILTIN) {
      return new EngineChoice(design, Optional.empty(), List.of());
    }
    Optional<Installation> named =
        options
            .logisimJar()
            .or(
                () ->
                    Optional.ofNullable(System.getenv(LogisimFinder.VARIABLE))
                        .filter(v -> !v.isBlank())
                        .map(Path::of))
            .map(Installation::of);
    List<Finding> objections = new ArrayList<>();
    for (Installation found : named.map(List::of).orElseGet(LogisimFinder::installed)) {
      Optional<Finding> objection = found.objection(design);
      boolean predatesFile =
          !found.version().isOriginal() && found.version().rank() < design.file().version().rank();
      if (objection.isEmpty()
          && predatesFile
          && options.engine() == Engine.AUTO
          && named.isEmpty()) {
        continue;
      }
      if (objection.isEmpty()) {
        return new EngineChoice(design, Optional.of(found), List.of());
      }
      objections.add(objection.get());
    }
    if (options.engine() == Engine.LOGISIM) {
      Object cause = objections.isEmpty() ? "no Logisim is installed" : objections.get(0);
      throw Kind.NO_LOGISIM.of(design.file().name(), cause, LogisimFinder.VARIABLE).refusal();
    }
    List<Finding> notes =
        named.isEmpty() ? List.of() : List.of(Kind.LOGISIM_PASSED_OVER.of(objections.get(0)));
    return new EngineChoice(design, Optional.empty(), notes);
  }

  public Engine engine() {
    return logisim.isPresent() ? Engine.LOGISIM : Engine.BUILTIN;
  }

  public String name() {
    return logisim.map(found -> found.version().toString()).orElse("builtin");
  }

  public Simulator start(Deadline deadline) {
    return logisim
        .map(found -> found.start(design, deadline))
        .orElseGet(() -> new BuiltinSimulator(design, deadline));
  }
}
