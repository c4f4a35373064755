package flyspot.app.labs.internal.reports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flyspot.app.labs.Mark;
import java.util.List;

/** Writes a mark as a Gradescope autograder reports it. */
public final class Gradescope {
  public static final String FILE = "results.json";

  private Gradescope() {}

  /** Students may get this file, so of work that is the same it names only Flyspot's own. */
  public static String results(Mark mark, List<String> sameAsFlyspots) {
    ObjectNode results = JsonNodeFactory.instance.objectNode();
    results.put("score", mark.score()).put("output", mark.text());
    results
        .put("output_format", "text")
        .put("test_output_format", "text")
        .put("test_name_format", "text");
    ObjectNode extra = results.putObject("extra_data").put("flyspot_marks", MarkFiles.VERSION);
    extra.put("status", mark.status()).put("cause", mark.cause());
    sameAsFlyspots.forEach(extra.putArray("same_as")::add);
    ArrayNode tests = results.putArray("tests");
    for (Mark.Item item : mark.items()) {
      tests
          .addObject()
          .put("name", item.name())
          .put("score", item.score())
          .put("max_score", item.points())
          .put("status", item.passed() ? "passed" : "failed")
          .put("output", item.remark());
    }
    return results.toPrettyString() + "\n";
  }
}
