package org.hopsim.engine.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Statements on a connection. Values always travel as parameters. */
record Sql(Connection connection) {
  /** Reads the row that a result stands on. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  void execute(String command) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(command);
    }
  }

  /** Returns the number of rows changed. */
  int update(String command, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(command)) {
      bind(statement, values);
      return statement.executeUpdate();
    }
  }

  <T> List<T> query(String query, Row<T> reader, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      bind(statement, values);
      try (ResultSet rows = statement.executeQuery()) {
        List<T> found = new ArrayList<>();
        while (rows.next()) {
          found.add(reader.read(rows));
        }
        return found;
      }
    }
  }

  /** The first value of the first row; zero if there is none. */
  long number(String query, Object... values) throws SQLException {
    return query(query, row -> row.getLong(1), values).stream().findFirst().orElse(0L);
  }

  private static void bind(PreparedStatement statement, Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
  }
}
