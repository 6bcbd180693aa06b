package org.compactflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "_JAVA_OPTIONS=-XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC",
        "JDK_JAVA_OPTIONS=@options",
        "JAVA_OPTS=-XX:VMOptionsFile=options",
        "JAVA_OPTS=-Xmx32m",
        "JAVA_TOOL_OPTIONS=-XX:MaxHeapSize=32m"
      })
  void yieldsToTheUsersCollectorAndHeap(String setting) throws Exception {
    Files.writeString(folder.resolve("options"), "-XX:+UseG1GC\n");
    assertThat(new Shell(folder).run(setting + " ./compactflow solve textbook.max").ok())
        .isEqualTo("textbook.max: maximum flow 23, certified\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=C", "LANG=xx_YY.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_YY.UTF-8"})
  void opensAnyNameUnderAnyLocale(String setting) throws Exception {
    String copy = "name=$(printf 'r\\303\\251seau.max'); cp textbook.max $name; ";
    assertThat(new Shell(folder).run(copy + setting + " ./compactflow solve $name").ok())
        .isEqualTo("réseau.max: maximum flow 23, certified\n");
  }
}
