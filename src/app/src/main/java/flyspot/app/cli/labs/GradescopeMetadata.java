package flyspot.app.cli.labs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The file in which Gradescope tells an autograder whose submission it has. */
final class GradescopeMetadata {
  // It also holds the results of all earlier submissions.
  private static final int MOST_BYTES = 32 << 20;

  private GradescopeMetadata() {}

  /** Each student's number, address, the address's first part, and name. */
  static List<String> studentIds(Path file) {
    try {
      JsonNode users = new ObjectMapper().readTree(InputFiles.text(file, MOST_BYTES)).path("users");
      return users
          .valueStream()
          .flatMap(
              user ->
                  Stream.of(
                      text(user, "sid"),
                      text(user, "email"),
                      text(user, "email").replaceFirst("@.*", ""),
                      text(user, "name")))
          .filter(id -> !id.isBlank())
          .toList();
    } catch (JsonProcessingException e) {
      throw new BadInputException(file.toString(), "is not JSON");
    }
  }

  private static String text(JsonNode user, String field) {
    return user.hasNonNull(field) ? user.path(field).asText() : "";
  }
}
