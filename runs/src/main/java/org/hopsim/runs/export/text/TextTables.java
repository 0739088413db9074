package org.hopsim.runs.export.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopsim.api.Table;
import org.hopsim.runs.result.Columns;

/** A {@link Table} for people, and for scripts. */
final class TextTables {
  private TextTables() {}

  static String render(Table table) {
    int width =
        table.rows().stream().mapToInt(List::size).reduce(table.columns().size(), Math::max);
    Columns columns = new Columns("l".repeat(width)).row(table.columns().toArray());
    table.rows().forEach(row -> columns.row(row.toArray()));
    return table.title()
        + "\n"
        + (table.rows().isEmpty() ? "(empty)\n" : columns.render()).indent(2);
  }

  static Map<String, Object> toJson(Table table) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("title", table.title());
    json.put("columns", table.columns());
    json.put("rows", table.rows());
    return json;
  }
}
