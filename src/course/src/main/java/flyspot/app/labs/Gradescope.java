package flyspot.app.labs;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Writes a mark as a Gradescope autograder reports it. */
final class Gradescope {
  static final String FILE = "results.json";

  private Gradescope() {}

  static String results(Mark mark) {
    ObjectNode results = JsonNodeFactory.instance.objectNode();
    results.put("score", mark.score()).put("output", mark.text());
    results
        .put("output_format", "text")
        .put("test_output_format", "text")
        .put("test_name_format", "text");
    results.putObject("extra_data").put("flyspot_marks", ClassReport.VERSION);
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
