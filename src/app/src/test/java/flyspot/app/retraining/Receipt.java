package flyspot.app.retraining;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** A committed file with the fingerprint of the inputs on which a slow check last passed. */
record Receipt(Path file) {
  /** Skips the test if the check has passed on these inputs. Only a pass renews the receipt. */
  void checkIfChanged(List<Path> inputs, Executable check) throws Throwable {
    String fingerprint = Fingerprint.of(inputs);
    assumeFalse(fingerprint.equals(stored()), "nothing has changed since it passed; see " + file);
    check.execute();
    Files.createDirectories(file.getParent());
    Files.writeString(file, fingerprint + "\n");
  }

  private String stored() throws IOException {
    return Files.exists(file) ? Files.readString(file).strip() : "";
  }
}
