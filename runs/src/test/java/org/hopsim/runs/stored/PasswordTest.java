package org.hopsim.runs.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hopsim.api.BadInputException;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.runs.Hopsim;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** None of these reaches a database. */
class PasswordTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://127.0.0.1:5/db?user=me&password=hunter2",
        "jdbc:postgresql://127.0.0.1:5/db?PASSWORD=hunter2&user=me&sslpassword=hunter2",
        "jdbc:postgresql://me:hunter2@127.0.0.1:5/db",
        "postgres://me:p@hunter2@127.0.0.1:5/db"
      })
  void aLocationIsNamedWithoutItsPassword(String url) {
    assertThat(StoreLocation.parse(url)).hasToString("jdbc:postgresql://127.0.0.1:5/db?user=me");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://127.0.0.1/db;password=hunter2",
        "jdbc:postgresql://127.0.0.1/db?user=me;password=hunter2",
        "jdbc:postgresql://127.0.0.1/db?password=a&hunter2",
        "jdbc:postgresql://127.0.0.1/db?password=hunter2%",
        "jdbc:postgresql://me:hunter2/x@127.0.0.1/db",
        "jdbc:mysql://me:hunter2@127.0.0.1/db"
      })
  void aMalformedUrlIsNotQuoted(String url) {
    assertThatThrownBy(() -> StoreLocation.parse(url))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("hunter2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://127.0.0.1/db?password=hunter2",
        "postgres://me:hunter2@127.0.0.1/db"
      })
  void aUrlInTheWrongPlaceIsMasked(String url) {
    assertThat(Hopsim.execute("show", "last", "--stor", url).refusal())
        .contains("***")
        .doesNotContain("hunter2");
  }
}
