package org.hopsim.runs.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.hopsim.api.BadInputException;
import org.hopsim.settings.TextFile;

/** Turns a file's bytes into text, however an editor or a spreadsheet saved it. */
final class TextDecoder {
  static final int MAX_BYTES = 1_000_000_000;

  private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30FA]");
  private static final int BUFFER_BYTES = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char REPLACEMENT = '\uFFFD';
  private static final char DOS_END_OF_FILE = 0x1a;

  private TextDecoder() {}

  static TextFile decode(String name, byte[] stored) {
    byte[] bytes = startsWith(stored, 0x1f, 0x8b) ? gunzip(name, stored) : stored;
    if (startsWith(bytes, 'P', 'K', 3, 4)) {
      throw new BadInputException(
          name + ": this is a zip archive or a workbook; unpack it, or save the sheet as CSV");
    }
    String text = characters(bytes);
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(name + ": this is not a text file, plain or gzipped");
    }
    return new TextFile(name, normalise(text));
  }

  static byte[] readBounded(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES);
    if (in.read() >= 0) {
      throw tooLarge(name);
    }
    return bytes;
  }

  static BadInputException tooLarge(String name) {
    return new BadInputException(
        name + ": this is over 1 GB, unpacked; cut it to the part you need");
  }

  private static byte[] gunzip(String name, byte[] packed) {
    // Measuring first refuses a small file that unpacks to a huge one before it fills the memory.
    try (InputStream measured = unpacking(packed);
        InputStream in = unpacking(packed)) {
      byte[] scratch = new byte[BUFFER_BYTES];
      int size = 0;
      for (int read = 0; read >= 0; read = measured.read(scratch)) {
        size += read;
        if (size > MAX_BYTES) {
          throw tooLarge(name);
        }
      }
      byte[] bytes = new byte[size];
      in.readNBytes(bytes, 0, size);
      return bytes;
    } catch (IOException e) {
      throw new BadInputException(name + ": this gzip file is damaged or cut short");
    }
  }

  private static InputStream unpacking(byte[] packed) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES);
  }

  private static String characters(byte[] bytes) {
    Optional<Charset> wide = wideCharset(bytes);
    if (wide.isPresent()) {
      return new String(bytes, wide.get());
    }
    // Decoded with its mark, the text would take two bytes a character.
    int mark = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
    String text = new String(bytes, mark, bytes.length - mark, StandardCharsets.UTF_8);
    if (text.indexOf(REPLACEMENT) < 0 || mark > 0 || isUtf8(bytes)) {
      return text;
    }
    // The second byte of a Japanese character may be a backslash, which would break a quoted text.
    String japanese = new String(bytes, Charset.forName("windows-31j"));
    if (japanese.indexOf(REPLACEMENT) < 0 && KANA.matcher(japanese).find()) {
      return japanese;
    }
    // Numbers and keys are ASCII, so a wrong guess at the code page can only misspell a name.
    return new String(bytes, Charset.forName("windows-1252"));
  }

  /** Known by the byte-order mark, or else by the zero bytes of a first character in ASCII. */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[1] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Files that were joined have byte-order marks in the middle too. */
  private static String normalise(String text) {
    return text.replace(String.valueOf(BYTE_ORDER_MARK), "")
        .replace(String.valueOf(DOS_END_OF_FILE), "")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\u00A0', ' ')
        .replace('\u202F', ' ')
        .replace('\u2212', '-');
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
