package flyspot.app.internal.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void formulasStayTextAndNumbersStayNumbers() {
    assertEquals("'=1+1,-2,\"a,\"\"b\"\"\"\r\n", Csv.row("=1+1", -2, "a,\"b\""));
  }

  @Test
  void separatorsOfOtherLocalesAreQuoted() {
    assertEquals("\"a;=1\",,\"b\tc\",山田\r\n", Csv.row("a;=1", "", "b\tc", "山田"));
  }
}
