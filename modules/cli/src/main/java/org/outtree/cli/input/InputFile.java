package org.outtree.cli.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A file's bytes, read once and unpacked. Its first bytes tell what it is, whatever its name. */
final class InputFile {
  /** What the bytes hold. */
  enum Kind {
    TEXT,
    WORKBOOK,
    PROJECT
  }

  private static final int DEEPEST_PACKING = 3;

  final Origin origin;
  private byte[] bytes = new byte[0];
  private String name;
  private Kind kind = Kind.TEXT;

  private InputFile(Path path, Consumer<String> notes) {
    name = path.toString();
    origin = new Origin(name.equals("-") ? "standard input" : name, notes);
  }

  /** Reads a file or a pipe; {@code -} is standard input. */
  static InputFile read(Path path, Consumer<String> notes) {
    InputFile file = new InputFile(path, notes);
    if (Files.isDirectory(path)) {
      throw file.origin.error("this is a folder, not a file");
    }
    try {
      file.fill(file.name.equals("-") ? System.in : Files.newInputStream(path));
      int depth = 0;
      while (depth < DEEPEST_PACKING && file.unpack()) {
        depth++;
      }
    } catch (NoSuchFileException missing) {
      throw file.origin.error("no such file");
    } catch (AccessDeniedException denied) {
      throw file.origin.error("no permission to read it");
    } catch (IOException failure) {
      throw file.origin.error("it is damaged or cannot be read", failure);
    }
    return file;
  }

  Kind kind() {
    return kind;
  }

  /** Hands the bytes over, so that they can be collected once they are decoded. */
  byte[] takeBytes() {
    byte[] taken = bytes;
    bytes = new byte[0];
    return taken;
  }

  /** Returns the extension of the unpacked file, in lower case and without the dot. */
  String extension() {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private void fill(InputStream source) throws IOException {
    try (source) {
      bytes = source.readNBytes(Heap.largestFile() + 1);
    }
    if (bytes.length > Heap.largestFile()) {
      throw origin.error(
          "the file is too large: it holds more than "
              + (Heap.largestFile() >> 20)
              + " MB, and the limit is a fifth of the heap, up to 1 GB. "
              + Heap.advice());
    }
  }

  private boolean unpack() throws IOException {
    if (holds(0, "\u001f\u008b")) {
      fill(new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16));
    } else if (holds(0, "BZh") && holds(4, "1AY&SY")) {
      fill(new BZip2CompressorInputStream(new ByteArrayInputStream(bytes), true));
    } else if (holds(0, "PK\u0003\u0004")) {
      return unzip();
    } else {
      kind = holds(0, "\u00d0\u00cf\u0011\u00e0") ? Kind.WORKBOOK : Kind.TEXT;
      return false;
    }
    name = name.replaceFirst("(?i)\\.(gz|gzip|bz2)$", "");
    return true;
  }

  private boolean unzip() throws IOException {
    try (ZipFile zip = new ZipFile(new SeekableInMemoryByteChannel(bytes))) {
      if (zip.getEntry("[Content_Types].xml") != null) {
        kind = Kind.WORKBOOK;
        return false;
      }
      if (zip.getEntry("Project_xml") != null || zip.getEntry("Project") != null) {
        kind = Kind.PROJECT;
        return false;
      }
      if (zip.getEntry("mimetype") != null) {
        throw origin.error("OpenDocument files are not read; save the sheet as xlsx or csv");
      }
      List<ZipArchiveEntry> entries = new ArrayList<>();
      zip.getEntries().asIterator().forEachRemaining(entries::add);
      entries.removeIf(entry -> entry.isDirectory() || entry.getName().startsWith("__MACOSX/"));
      if (entries.size() != 1) {
        throw origin.error(
            "the archive holds " + entries.size() + " files; unpack it and name the graph");
      }
      name = entries.get(0).getName();
      fill(zip.getInputStream(entries.get(0)));
      return true;
    }
  }

  private boolean holds(int offset, String signature) {
    for (int i = 0; i < signature.length(); i++) {
      if (offset + i >= bytes.length || bytes[offset + i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
