package org.outtree.plugin.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.Optional;
import org.outtree.graph.OutForest;
import org.outtree.plugin.drawing.geometry.TreeGeometry;
import org.outtree.plugin.drawing.geometry.TreeShape;

/** A small forest: each node a box with its label, and each edge an arrow from parent to child. */
final class BoxFigure implements Figure {
  private static final int MOST_NODES = 600;
  private static final double LABEL_SIZE = 14;
  private static final double NOTE_SIZE = 11.5;
  private static final double HALF_LINE = 13;
  private static final double HALF_TWO_LINES = 20;
  private static final double GAP = 13;
  private static final double ARROW = 7;

  /** Labels are cut to the first of these lengths that lets them fit. */
  private static final int[] LABEL_LENGTHS = {44, 26, 16};

  /** Each shape is taken only if it lets the text be clearly larger than those before it. */
  private static final TreeShape[] SHAPES = {
    TreeShape.TOP_DOWN, TreeShape.SIDEWAYS, TreeShape.FOLDED, TreeShape.RADIAL
  };

  private static final double CLEARLY = 1.15;

  private final OutForest forest;
  private final Text[] labels;
  private final Text[] notes;
  private final TreeShape shape;
  private final double[] halfWidths;
  private final double[] halfHeights;
  private final TreeGeometry geometry;
  private final double scale;

  private BoxFigure(
      OutForest forest, Text[] labels, Text[] notes, TreeShape shape, double width, double height) {
    this.forest = forest;
    this.labels = labels;
    this.notes = notes;
    this.shape = shape;
    halfHeights = new double[forest.size()];
    halfWidths = new double[forest.size()];
    for (int i = 0; i < forest.size(); i++) {
      halfHeights[i] = notes[i].words.isEmpty() ? HALF_LINE : HALF_TWO_LINES;
      double text = Math.max(labels[i].width(), notes[i].width());
      halfWidths[i] = text < HALF_LINE ? HALF_LINE : text / 2 + 9;
    }
    if (shape == TreeShape.SIDEWAYS) {
      alignColumns();
    }
    geometry = TreeGeometry.ofBoxes(forest, shape, halfWidths, halfHeights, GAP, width / height);
    scale = Math.min(1, Math.min(width / geometry.width(), height / geometry.height()));
  }

  /** Returns the figure with the largest text, unless that is smaller than the given size. */
  static Optional<Figure> fit(
      LabelledForest trees, double width, double height, double smallestText) {
    int size = trees.forest.size();
    double smallestBox = (2 * HALF_LINE + GAP) * smallestText / LABEL_SIZE;
    if (size > Math.min(MOST_NODES, (width / smallestBox + 1) * (height / smallestBox + 1))) {
      return Optional.empty();
    }
    for (int length : LABEL_LENGTHS) {
      Text[] labels = new Text[size];
      Text[] notes = new Text[size];
      Arrays.setAll(
          labels, m -> Text.of(PlainText.shortened(trees.labels.apply(m), length), LABEL_SIZE));
      Arrays.setAll(
          notes, m -> Text.of(PlainText.shortened(trees.notes.apply(m), length + 4), NOTE_SIZE));
      BoxFigure best = null;
      for (TreeShape shape : SHAPES) {
        BoxFigure figure = new BoxFigure(trees.forest, labels, notes, shape, width, height);
        boolean readable = figure.scale * LABEL_SIZE >= smallestText;
        if (readable && (best == null || figure.scale > CLEARLY * best.scale)) {
          best = figure;
        }
      }
      if (best != null) {
        return Optional.of(best);
      }
    }
    return Optional.empty();
  }

  /** Gives the boxes of a column one width, so that no arrow passes under a neighbour. */
  private void alignColumns() {
    double[] widest = new double[forest.size()];
    for (int i = 0; i < widest.length; i++) {
      widest[forest.depth(i)] = Math.max(widest[forest.depth(i)], halfWidths[i]);
    }
    Arrays.setAll(halfWidths, i -> widest[forest.depth(i)]);
  }

  @Override
  public double width() {
    return scale * geometry.width();
  }

  @Override
  public double height() {
    return scale * geometry.height();
  }

  @Override
  public boolean showsDepth() {
    return false;
  }

  @Override
  public void paint(Canvas canvas, double left, double top, Palette palette) {
    AffineTransform toPage = new AffineTransform(scale, 0, 0, scale, left, top);
    for (int i = 0; i < forest.size(); i++) {
      if (forest.parent(i) >= 0) {
        paintArrow(canvas, toPage, forest.parent(i), i, palette.muted());
      }
    }
    for (int i = 0; i < forest.size(); i++) {
      Color below = forest.isInternal(i) ? palette.internal() : palette.leaf();
      Color fill = forest.parent(i) < 0 ? palette.root() : below;
      canvas.fill(toPage.createTransformedShape(box(i)), fill);
      double x = left + scale * geometry.x(i);
      double y = top + scale * geometry.y(i);
      boolean noted = !notes[i].words.isEmpty();
      canvas.centredText(
          labels[i].scaled(scale), x, y - (noted ? 8 * scale : 0), Palette.textOn(fill));
      if (noted) {
        canvas.centredText(notes[i].scaled(scale), x, y + 8.5 * scale, Palette.textOn(fill));
      }
    }
  }

  private Shape box(int member) {
    return new RoundRectangle2D.Double(
        geometry.x(member) - halfWidths[member],
        geometry.y(member) - halfHeights[member],
        2 * halfWidths[member],
        2 * halfHeights[member],
        2 * HALF_LINE,
        2 * HALF_LINE);
  }

  /** Between straight levels an arrow leaves and arrives along them; elsewhere it is straight. */
  private void paintArrow(
      Canvas canvas, AffineTransform toPage, int parent, int child, Color color) {
    boolean layered = shape == TreeShape.TOP_DOWN || shape == TreeShape.SIDEWAYS;
    double angle =
        layered
            ? geometry.heading(child)
            : Math.atan2(
                geometry.y(child) - geometry.y(parent), geometry.x(child) - geometry.x(parent));
    double dx = Math.cos(angle);
    double dy = Math.sin(angle);
    Point2D.Double from = rim(parent, dx, dy);
    Point2D.Double tip = rim(child, -dx, -dy);
    double toX = tip.x - ARROW * dx;
    double toY = tip.y - ARROW * dy;
    double handle = Math.max(0, (toX - from.x) * dx + (toY - from.y) * dy) * 0.6;
    Path2D line = new Path2D.Double();
    line.moveTo(from.x, from.y);
    line.curveTo(
        from.x + handle * dx, from.y + handle * dy, toX - handle * dx, toY - handle * dy, toX, toY);
    canvas.stroke(toPage.createTransformedShape(line), color, 1.4 * scale);
    Path2D head = new Path2D.Double();
    head.moveTo(tip.x, tip.y);
    head.lineTo(toX - ARROW / 2 * dy, toY + ARROW / 2 * dx);
    head.lineTo(toX + ARROW / 2 * dy, toY - ARROW / 2 * dx);
    head.closePath();
    canvas.fill(toPage.createTransformedShape(head), color);
  }

  /** Returns where a ray from a box's centre leaves it. */
  private Point2D.Double rim(int member, double dx, double dy) {
    Shape box = box(member);
    Point2D.Double point = new Point2D.Double(geometry.x(member), geometry.y(member));
    while (box.contains(point)) {
      point.setLocation(point.x + dx / 2, point.y + dy / 2);
    }
    return point;
  }
}
