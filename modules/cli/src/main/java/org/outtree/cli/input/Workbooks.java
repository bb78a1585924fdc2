package org.outtree.cli.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of an xlsx or xls file. Formulas give their saved values, and are never run. */
final class Workbooks {
  /** The least heap that Apache POI takes for each byte of a workbook's XML. */
  private static final int BYTES_PER_BYTE = 15;

  private Workbooks() {}

  /** Reads the named sheet, or else the first with the expected header, or else the first. */
  static Table read(
      InputFile file, @Nullable String name, String commentMarks, Predicate<List<Row>> hasHeader) {
    Map<String, List<Row>> sheets = sheets(file, commentMarks);
    String chosen = null;
    for (Map.Entry<String, List<Row>> sheet : sheets.entrySet()) {
      boolean wanted =
          name == null
              ? hasHeader.test(Table.sample(sheet.getValue()))
              : name.equalsIgnoreCase(sheet.getKey());
      chosen = chosen == null && wanted ? sheet.getKey() : chosen;
    }
    String all = String.join(", ", sheets.keySet());
    if (chosen == null && name != null) {
      throw file.origin.error("no sheet '" + name + "' holds anything; these do: " + all);
    }
    if (chosen == null) {
      chosen = sheets.keySet().stream().findFirst().orElse("");
    }
    if (name == null && sheets.size() > 1) {
      file.origin.note(
          "read the sheet '" + chosen + "' out of " + all + "; --sheet picks the sheet of edges");
    }
    return new Table(file.origin, sheets.getOrDefault(chosen, List.of()), '\0');
  }

  private static Map<String, List<Row>> sheets(InputFile file, String commentMarks) {
    byte[] bytes = file.takeBytes();
    if (isTooLarge(bytes)) {
      throw file.origin.error("the workbook is too large; save it as csv. " + Heap.advice());
    }
    Map<String, List<Row>> sheets = new LinkedHashMap<>();
    try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
      for (Sheet sheet : workbook) {
        List<Row> rows = rows(sheet, commentMarks);
        if (!rows.isEmpty()) {
          sheets.put(sheet.getSheetName(), rows);
        }
      }
    } catch (IOException | RuntimeException failure) {
      throw file.origin.error("this is no workbook that can be read", failure);
    }
    return sheets;
  }

  private static boolean isTooLarge(byte[] bytes) {
    long room = Runtime.getRuntime().maxMemory() / BYTES_PER_BYTE;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      while (room > 0 && zip.getNextEntry() != null) {
        room -= zip.skip(room);
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      // POI reads more kinds of archive than the JDK, and words what is wrong with the others.
      return false;
    }
    return room <= 0;
  }

  private static List<Row> rows(Sheet sheet, String commentMarks) {
    List<Row> rows = new ArrayList<>();
    for (org.apache.poi.ss.usermodel.Row stored : sheet) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < stored.getLastCellNum(); column++) {
        Cell cell = stored.getCell(column);
        String text = cell == null ? "" : Normalizer.normalize(text(cell), Normalizer.Form.NFC);
        cells.add(Row.trim(text, 0, text.length()));
      }
      String first = cells.isEmpty() ? "" : cells.get(0);
      boolean comment = !first.isEmpty() && commentMarks.indexOf(first.charAt(0)) >= 0;
      if (comment) {
        cells.set(0, first.substring(1).strip());
      }
      boolean tagged = comment && first.length() > 1 && Character.isLetterOrDigit(first.charAt(1));
      Row row = new Row(stored.getRowNum() + 1, cells, comment, tagged);
      if (row.width() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static String text(Cell cell) {
    CellType type = cell.getCellType();
    switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case STRING:
        return cell.getStringCellValue();
      case BOOLEAN:
        return String.valueOf(cell.getBooleanCellValue());
      case NUMERIC:
        double value = cell.getNumericCellValue();
        if (DateUtil.isCellDateFormatted(cell)) {
          return cell.getLocalDateTimeCellValue().toString().replace("T00:00", "");
        }
        String format = cell.getCellStyle().getDataFormatString();
        // A format of zeros pads ids such as postcodes; any other only rounds what is shown.
        return format != null && format.matches("00+")
            ? new DataFormatter().formatRawCellContents(value, -1, format)
            : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
      default:
        return "";
    }
  }
}
