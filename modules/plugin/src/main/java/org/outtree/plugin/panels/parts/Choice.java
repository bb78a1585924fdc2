package org.outtree.plugin.panels.parts;

import java.awt.Dimension;
import java.util.List;
import java.util.function.Function;
import javax.swing.JComboBox;
import org.outtree.graph.Direction;

/**
 * A drop-down list of values, each shown by a text.
 *
 * @param <T> the type of the values
 */
@SuppressWarnings("serial")
public final class Choice<T> extends JComboBox<String> {
  private final List<T> values;

  /** Makes the list, with the first value chosen. */
  public Choice(List<T> values, Function<T, String> text) {
    super(values.stream().map(text).toArray(String[]::new));
    this.values = values;
    setMaximumRowCount(16);
  }

  /** Returns the list of the three directions. */
  public static Choice<Direction> ofDirection() {
    Choice<Direction> choice =
        new Choice<>(List.of(Direction.values()), value -> Texts.PARTS.get("direction." + value));
    choice.setName("direction");
    choice.setToolTipText(Texts.PARTS.get("direction.tip"));
    return choice;
  }

  /** Returns the chosen value. */
  public T value() {
    return values.get(getSelectedIndex());
  }

  /** Chooses a value. */
  public void setValue(T value) {
    setSelectedIndex(values.indexOf(value));
  }

  /** A long text must not widen a narrow filter panel. */
  @Override
  public Dimension getMinimumSize() {
    return new Dimension(60, super.getMinimumSize().height);
  }
}
