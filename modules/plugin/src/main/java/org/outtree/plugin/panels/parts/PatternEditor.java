package org.outtree.plugin.panels.parts;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.OverlayLayout;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultEditorKit;
import javax.swing.text.DefaultHighlighter;
import org.jspecify.annotations.Nullable;
import org.outtree.pattern.Pattern;
import org.outtree.pattern.PatternException;
import org.outtree.plugin.drawing.PatternView;

/** Pattern entry: a text, ready-made patterns, a live drawing, and any fault marked in place. */
public final class PatternEditor {
  /** What a new user sees first. */
  public static final String EXAMPLE = "a -> b -> c, a -> d";

  private static final String OWN = "own";
  private static final List<String> PRESETS =
      List.of(OWN, "fork", "chain", "star", "binary", "spider", "broom", "caterpillar");

  private final List<String> columns;
  private final Runnable onChange;
  private final Choice<String> presets =
      new Choice<>(PRESETS, preset -> Texts.PARTS.get("preset." + preset));
  private final JTextArea area = new JTextArea(2, 10);
  private final JScrollPane scroller = new JScrollPane(area);
  private final PatternView view = new PatternView();
  private final JLabel help = new JLabel(Texts.PARTS.get("pattern.help"), SwingConstants.CENTER);
  private @Nullable Pattern pattern;
  private String summary = "";

  /**
   * Makes the parts, for a form to place.
   *
   * @param columns the names that a condition may use
   * @param onChange runs after each edit
   */
  public PatternEditor(String text, List<String> columns, Runnable onChange) {
    this.columns = columns;
    this.onChange = onChange;
    area.setName("pattern");
    // The text comes first: an area without a width yet would wrap it after every character, which
    // takes quadratic time.
    area.setText(text);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(presets.getFont());
    // Tab and Enter work as in any other field of a dialog.
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    area.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "none");
    area.getInputMap()
        .put(KeyStroke.getKeyStroke("shift ENTER"), DefaultEditorKit.insertBreakAction);
    area.setToolTipText(Texts.PARTS.get("pattern.help"));
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.setMinimumSize(scroller.getPreferredSize());
    scroller.setPreferredSize(scroller.getMinimumSize());
    presets.setName("preset");
    read();
    Form.onEdit(area, this::edited);
    presets.addActionListener(event -> choosePreset());
  }

  /** Adds the rows for the presets and the text. */
  public void addTo(Form form) {
    form.row(Texts.PARTS.get("preset.label"), presets);
    form.row(Texts.PARTS.get("pattern.label"), scroller).setLabelFor(area);
  }

  /** Returns the text field alone, for a form that has no room for more. */
  public JComponent field() {
    return scroller;
  }

  /** Returns the drawing, which gives way to the forms of a pattern while the text is none. */
  public JComponent drawing(int height) {
    JPanel frame = new JPanel();
    frame.setLayout(new OverlayLayout(frame));
    help.setAlignmentX(view.getAlignmentX());
    frame.add(help);
    frame.setOpaque(false);
    frame.add(view);
    frame.setPreferredSize(new Dimension(100, height));
    frame.setMinimumSize(new Dimension(100, height / 2));
    return frame;
  }

  /** Puts the caret at the end of the text. */
  public void focus() {
    area.setCaretPosition(text().length());
    area.requestFocusInWindow();
  }

  /** Returns the text. */
  public String text() {
    return area.getText();
  }

  /** Replaces the text. */
  public void setText(String text) {
    area.setText(text);
  }

  /** Returns the pattern, if the text is one. */
  public Optional<Pattern> pattern() {
    return Optional.ofNullable(pattern);
  }

  /** Returns what is wrong with the text, or else the pattern's size. */
  public String summary() {
    return summary;
  }

  private void edited() {
    read();
    onChange.run();
  }

  private void choosePreset() {
    if (!presets.value().equals(OWN) && !textOf(presets.value()).equals(text())) {
      setText(textOf(presets.value()));
    }
  }

  private static String textOf(String preset) {
    return preset.equals(OWN) ? "" : Texts.PARTS.get("preset." + preset + ".text");
  }

  private void read() {
    area.getHighlighter().removeAllHighlights();
    pattern = null;
    try {
      Pattern parsed = Pattern.parse(text());
      parsed.columnsAmong(columns);
      view.setPattern(parsed);
      pattern = parsed;
      long leaves =
          IntStream.range(0, parsed.size()).filter(n -> parsed.childCount(n) == 0).count();
      summary = Texts.PARTS.get("pattern.size", parsed.size(), leaves);
    } catch (PatternException fault) {

      summary =
          text().isBlank() ? Texts.PARTS.get("pattern.empty") : String.valueOf(fault.getMessage());
      highlight(fault);
    }
    help.setVisible(pattern == null);
    view.setVisible(pattern != null);
    Form.outline(scroller, pattern == null);
    presets.setValue(
        PRESETS.stream().filter(preset -> textOf(preset).equals(text())).findAny().orElse(OWN));
  }

  /** Where something is missing, it marks the character before. */
  private void highlight(PatternException fault) {
    int end = Math.min(text().length(), fault.offset() + Math.max(1, fault.length()));
    int start = Math.max(0, Math.min(fault.offset(), end - 1));
    Color red = Notice.Tone.ERROR.color();
    Color wash = new Color(red.getRed(), red.getGreen(), red.getBlue(), 80);
    try {
      area.getHighlighter()
          .addHighlight(start, end, new DefaultHighlighter.DefaultHighlightPainter(wash));
    } catch (BadLocationException outside) {
      throw new IllegalStateException(outside);
    }
  }
}
