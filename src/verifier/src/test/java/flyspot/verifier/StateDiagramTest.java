package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.kernel.internal.XmlElement;
import flyspot.kernel.table.StateTable;
import java.util.List;
import org.junit.jupiter.api.Test;

class StateDiagramTest {
  @Test
  void hasAGroupForEachStateAndEachPairOfStates() {
    StateTable table = Samples.DETECTOR;
    assertEquals(
        table.states(),
        groups(table, "state").stream().map(g -> g.attribute("data-state", "")).toList());
    assertEquals(24, groups(table, "transition").size());
  }

  @Test
  void joinsInputsAndKeepsNamesAsText() {
    StateTable table = StateTable.parse("t", "10 <a&\"> <a&\"> 1\n11 <a&\"> <a&\"> 1\n00 * * 0");
    assertEquals("<a&\">", groups(table, "state").get(0).children("text").get(0).text());
    assertEquals("1- / o0", groups(table, "label").get(0).children("text").get(0).text());
  }

  private static List<XmlElement> groups(StateTable table, String kind) {
    XmlElement all = XmlElement.parse("diagram", StateDiagram.svg(table)).children("g").get(0);
    return all.children("g").stream().filter(g -> g.attribute("class", "").equals(kind)).toList();
  }
}
