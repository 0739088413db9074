package org.hopsim.runs.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.hopsim.runs.Hopsim;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test has a schema of its own on the server that .ci/postgres starts. */
class PostgresStoreTest extends StoreContract {
  private static final String SERVER = System.getenv("HOPSIM_TEST_POSTGRES");

  private final String schema = "test_" + UUID.randomUUID().toString().replace("-", "");

  @Override
  String newStore() {
    Prerequisites.require(SERVER != null, "HOPSIM_TEST_POSTGRES is not set; see .ci/postgres");
    return SERVER + (SERVER.contains("?") ? "&" : "?") + "currentSchema=" + schema;
  }

  @BeforeEach
  void createSchema() {
    store.sql("create schema " + schema);
  }

  @AfterEach
  void dropSchema() {
    if (store != null) {
      store.sql("drop schema " + schema + " cascade");
    }
  }

  @Test
  void aRefusedLoginDoesNotPrintThePassword() {
    String url = store.name.replaceAll("password=[^&]*", "") + "&user=nobody&password=hunter2";

    assertThat(Hopsim.execute("list", "--store", url).refusal())
        .contains("refused the login")
        .doesNotContain("hunter2");
  }

  @Test
  void readingCreatesNoTable() {
    assertThat(store.hopsim("list", "--json").json().get("runs")).isEmpty();
    assertThat(store.hopsim("show", "last").refusal()).contains("no run had begun");
    assertThat(store.sql("select 1 from pg_tables where schemaname = ?", schema)).isEmpty();
  }
}
