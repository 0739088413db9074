package org.hopsim.runs.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
  private static final String TEXT = "name = café\nx = -5 m\n";

  private static String decode(byte[] bytes) {
    return TextDecoder.decode("f", bytes).text();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesTheSameText(Charset charset, boolean marked) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(charset);
      assertThat(decode(bytes)).isEqualTo(TEXT);
      assertThat(decode(gzip(bytes))).isEqualTo(TEXT);
    }
  }

  @Test
  void japaneseWindowsTextIsKnownByItsKana() {
    String title = "title = \"ソ表\"";
    assertThat(decode(title.getBytes(Charset.forName("windows-31j")))).isEqualTo(title);
  }

  @Test
  void typographicSpacesAndMinusSignsBecomePlain() {
    assertThat(decode("\u22125\u00A0m".getBytes(StandardCharsets.UTF_8))).isEqualTo("-5 m");
  }

  @Test
  void whatIsNotTextIsNamed() throws IOException {
    byte[] cut = Arrays.copyOf(gzip(TEXT.getBytes(StandardCharsets.UTF_8)), 20);
    assertThatThrownBy(() -> decode(cut)).hasMessageContaining("damaged or cut short");
    assertThatThrownBy(() -> decode(new byte[] {'P', 'K', 3, 4, 0}))
        .hasMessageContaining("save the sheet as CSV");
    assertThatThrownBy(() -> decode(new byte[] {0x7f, 'E', 'L', 'F', 0}))
        .hasMessageContaining("not a text file");
  }
}
