package org.outtree.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text with {@code \n} line ends and composed accents.
 *
 * <p>The encoding is the first that applies of: a byte-order mark or the zero bytes of UTF-16, the
 * user's choice, an XML declaration, UTF-8 if the bytes are valid in it, and Windows-1252. The last
 * is a guess, and is noted with a word to check it by.
 */
final class TextDecoder {
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z0-9][\\w.-]*)");
  private static final String ADVICE = "name its encoding with --encoding";

  private TextDecoder() {}

  static String decode(InputFile file, @Nullable Charset chosen) {
    Origin origin = file.origin;
    byte[] bytes = file.takeBytes();
    String text;
    Charset charset = marked(bytes);
    if (charset == null) {
      charset = chosen != null ? chosen : declared(bytes);
    }
    if (charset != null) {
      text = strictly(bytes, charset, origin);
    } else if (firstFault(bytes, UTF_8) < 0) {
      text = new String(bytes, UTF_8);
    } else {
      text = guessed(bytes, origin);
    }
    requireText(text, origin);
    text = text.replace("\r\n", "\n").replace('\r', '\n');
    // Files that were joined keep their marks in the middle, and DOS ends a file with Ctrl-Z.
    text = unfenced(text.replace("\uFEFF", "").replace("\u001a", ""));
    if (Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
      return text;
    }
    origin.note("letters and their separate accents were joined (Unicode NFC)");
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static @Nullable Charset marked(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (head.equals("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (head.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\u00ef\u00bb\u00bf")) {
      return UTF_8;
    } else if (head.startsWith("\u00ff\u00fe")) {
      return UTF_16LE;
    } else if (head.startsWith("\u00fe\u00ff")) {
      return UTF_16BE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < Math.min(bytes.length, 4096); i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) < 2 + 8 * Math.min(zeros[0], zeros[1])) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  /** Editors often leave a declaration of Unicode standing, so only a code page is believed. */
  private static @Nullable Charset declared(byte[] bytes) {
    Matcher match =
        DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    if (!match.lookingAt() || !Charset.isSupported(match.group(1))) {
      return null;
    }
    Charset charset = Charset.forName(match.group(1));
    return charset.name().startsWith("UTF") ? null : charset;
  }

  private static String guessed(byte[] bytes, Origin origin) {
    requireText(new String(bytes, ISO_8859_1), origin);
    int fault = firstFault(bytes, UTF_8);
    int line = lineAt(new String(bytes, 0, fault, ISO_8859_1), fault);
    String lenient = new String(bytes, UTF_8);
    long faults = lenient.chars().filter(letter -> letter == '\uFFFD').count();
    long valid = lenient.chars().filter(letter -> letter > 127).count() - faults;
    // A code page forms valid UTF-8 now and then by chance; more than that is a mix of the two.
    if (valid * 20 > faults) {
      throw origin.error(
          line, "the file is neither all UTF-8 nor Windows-1252; save it again or " + ADVICE);
    }
    String text = strictly(bytes, Charset.forName("windows-1252"), origin);
    int start = fault;
    int end = fault + 1;
    while (start > 0 && isInWord(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isInWord(text.charAt(end))) {
      end++;
    }
    origin.note(
        line,
        "not UTF-8, so Windows-1252 was assumed, which gives "
            + Origin.quote(text.substring(start, end))
            + "; if that is wrong, "
            + ADVICE);
    return text;
  }

  private static boolean isInWord(char letter) {
    return letter > 127 || Character.isLetter(letter);
  }

  /** Empties the two lines that fence text copied from a README or a chat. */
  private static String unfenced(String text) {
    int first = text.indexOf('\n');
    int last = text.startsWith("```") ? text.lastIndexOf("\n```") : -1;
    return last >= 0 && text.substring(last + 4).isBlank() ? text.substring(first, last + 1) : text;
  }

  private static String strictly(byte[] bytes, Charset charset, Origin origin) {
    int fault = firstFault(bytes, charset);
    if (fault >= 0) {
      String before = new String(bytes, 0, fault, charset);
      throw origin.error(
          lineAt(before, before.length()), "this is not " + charset.name() + " text; " + ADVICE);
    }
    return new String(bytes, charset);
  }

  private static void requireText(String text, Origin origin) {
    int zero = text.indexOf(0);
    if (zero >= 0) {
      throw origin.error(
          lineAt(text, zero), "a zero byte; this is neither text nor a known graph format");
    }
  }

  /** Returns the offset of the first byte that the encoding cannot read, or -1. */
  private static int firstFault(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 13);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  /** Returns the line, from 1, of an offset in text with any line ends. */
  static int lineAt(String text, int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      char letter = text.charAt(i);
      line += letter == '\n' || (letter == '\r' && !text.startsWith("\n", i + 1)) ? 1 : 0;
    }
    return line;
  }
}
