package flyspot.app.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Today's commands, options, fields and routes include the release's. Values may differ. */
class InterfaceTest {
  @TestFactory
  Stream<DynamicTest> commandsAndOptionsStay() throws IOException {
    return compare("options.txt", new Options());
  }

  @TestFactory
  Stream<DynamicTest> jsonFieldsAndReportsStay(@TempDir Path folder) throws IOException {
    return compare("runs.txt", new Runs(folder));
  }

  @TestFactory
  Stream<DynamicTest> routesStay() throws Exception {
    Routes routes = new Routes();
    return compare("routes.txt", routes).onClose(routes::close);
  }

  @Test
  void aFieldMayComeButNotGoOrChangeItsType() throws IOException {
    Collection<String> released = shape("{'a':[{'b':1}],'c':null,'d':[]}");
    assertEquals(List.of(), Shape.lost(released, shape("{'a':[{'b':2,'e':3}],'c':'','d':[4]}")));
    assertEquals(
        List.of(".a[].b: integer", ".c: null", ".d: array"),
        Shape.lost(released, shape("{'a':[{'b':1.5}],'cc':null,'d':{}}")));
  }

  private static Collection<String> shape(String json) throws IOException {
    return Shape.of("", new ObjectMapper().readTree(json.replace('\'', '"')));
  }

  private static Stream<DynamicTest> compare(String name, Recording.Subject today)
      throws IOException {
    return Recording.read(name).facts().entrySet().stream()
        .map(
            entry ->
                dynamicTest(entry.getKey(), () -> check(entry.getKey(), entry.getValue(), today)));
  }

  private static void check(String question, List<String> released, Recording.Subject today)
      throws Exception {
    assertFalse(released.isEmpty(), question + " has not been recorded");
    Collection<String> facts = today.factsOf(question);
    assertEquals(List.of(), Shape.lost(released, facts), () -> question + " now gives " + facts);
  }
}
