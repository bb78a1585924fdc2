package org.outtree.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.ChartUtilities;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.ui.RectangleInsets;

/** A line chart with one whole-number axis and one logarithmic one, saved as PNG. */
public final class Plot {
  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final int[] COLORS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00};

  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 16);
  private static final Color GRID = new Color(0xE0E0E0);

  private final String title;
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
  private final XYPlot plot;

  public Plot(String title, ValueAxis horizontal, ValueAxis vertical) {
    this.title = title;
    plot = new XYPlot(data, horizontal, vertical, renderer);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke());
    plot.setRangeGridlineStroke(new BasicStroke());
    renderer.setDrawSeriesLineAsPath(true);
  }

  public static ValueAxis wholeAxis(String label, boolean fromZero) {
    NumberAxis axis = new NumberAxis(label);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    axis.setAutoRangeIncludesZero(fromZero);
    return styled(axis);
  }

  /** Returns an axis with a label at each power of ten, in a {@link DecimalFormat} pattern. */
  public static ValueAxis logAxis(String label, String format) {
    LogAxis axis = new LogAxis(label);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(
        new DecimalFormat(format, DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return styled(axis);
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT);
    return axis;
  }

  /** Adds a line of measurements, to be filled in the order in which it is drawn. */
  public XYSeries line(String name, boolean dots) {
    int index = data.getSeriesCount();
    renderer.setSeriesPaint(index, new Color(COLORS[index % COLORS.length]));
    renderer.setSeriesStroke(index, new BasicStroke(2.5f));
    renderer.setSeriesShape(index, new Ellipse2D.Double(-4, -4, 8, 8));
    renderer.setSeriesShapesVisible(index, dots);
    XYSeries series = new XYSeries(name, false, true);
    data.addSeries(series);
    return series;
  }

  /** Adds a dashed line to compare with. */
  public XYSeries reference(String name) {
    int index = data.getSeriesCount();
    XYSeries series = line(name, false);
    renderer.setSeriesPaint(index, Color.DARK_GRAY);
    renderer.setSeriesStroke(
        index,
        new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
    return series;
  }

  String title() {
    return title;
  }

  void save(Path file) throws IOException {
    JFreeChart chart = new JFreeChart(title, FONT.deriveFont(Font.BOLD, 18), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(12, 8, 8, 24));
    chart.getLegend().setItemFont(FONT);
    chart.getLegend().setFrame(BlockBorder.NONE);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
    ChartUtilities.saveChartAsPNG(file.toFile(), chart, 900, 560);
  }
}
