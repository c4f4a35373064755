package flyspot.app.workbench.pages.labs;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TimeLimitTest {
  @Test
  void workThatWasCutShortHasEndedAndGivesNoResult() {
    AtomicBoolean ended = new AtomicBoolean();
    Supplier<String> endless =
        () -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
          ended.set(true);
          return "a mark for half of the work";
        };
    assertThrows(BadInputException.class, () -> new TimeLimit(Duration.ZERO).run(endless));
    assertTrue(ended.get());
  }
}
