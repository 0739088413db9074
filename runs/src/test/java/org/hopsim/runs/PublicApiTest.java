package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.typesafe.config.Config;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.api.Protocol;
import org.hopsim.simulation.Simulation;
import org.hopsim.support.Prerequisites;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

/** What docs/java-api.md calls public is all that a user's code can meet. */
class PublicApiTest {
  private static final List<String> PACKAGES =
      List.of("org.hopsim.api", "org.hopsim.testkit", "org.hopsim.simulation");

  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(PACKAGES).stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicApiTest::isVisible)
              .toList();

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  @Test
  void noSignatureNamesAnInternalType() {
    Set<String> allowed = TYPES.stream().map(Class::getName).collect(Collectors.toSet());
    allowed.add(Config.class.getName());
    Pattern typeName = Pattern.compile("(?<![\\w.$])(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");

    List<String> leaks =
        TYPES.stream()
            .flatMap(PublicApiTest::signatures)
            .filter(
                signature ->
                    typeName
                        .matcher(signature)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(name -> !name.startsWith("java.") && !allowed.contains(name)))
            .toList();

    assertThat(TYPES).contains(Protocol.class, TestNetwork.Builder.class, Simulation.class);
    assertThat(leaks).isEmpty();
  }

  @Test
  void theDocsNameEachPublicPackage() throws IOException {
    String page = Files.readString(Prerequisites.root().resolve("docs/java-api.md"));

    assertThat(Pattern.compile("(?m)^\\| `(org\\.hopsim\\.\\w+)`").matcher(page).results())
        .map(row -> row.group(1))
        .containsExactlyInAnyOrderElementsOf(PACKAGES);
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getMethods()).map(Method::toGenericString),
            Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getFields()).map(Field::toGenericString),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Arrays.stream(type.getGenericInterfaces()))
                .map(parent -> type.getName() + " is a " + parent.getTypeName()))
        .flatMap(signatures -> signatures);
  }
}
