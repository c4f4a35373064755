package flyspot.app.cli.labs;

import flyspot.app.cli.Json;
import flyspot.app.labs.ItemizedReport;
import flyspot.app.labs.Mark;
import flyspot.kernel.internal.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The {@code results} of {@code grade --json}: each student's row, with its items. */
final class ItemizedRows {
  private ItemizedRows() {}

  static List<Map<String, Object>> of(ItemizedReport marks) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < marks.items().size(); i++) {
      Map<String, Object> row = Json.fieldsOf(marks.report().rows().get(i));
      row.put("items", marks.items().get(i).stream().map(ItemizedRows::item).toList());
      rows.add(row);
    }
    return rows;
  }

  private static Map<String, Object> item(Mark.Item item) {
    return Json.fields(
        "name", item.name(),
        "points", new BigDecimal(Text.decimal(item.points())),
        "earned", new BigDecimal(Text.decimal(item.score())),
        "passed", item.passed(),
        "remark", item.remark());
  }
}
