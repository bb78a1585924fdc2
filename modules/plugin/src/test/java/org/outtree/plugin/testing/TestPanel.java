package org.outtree.plugin.testing;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.outtree.plugin.panels.parts.Notice;

/** Works a panel's named parts as a user would, on the Swing thread. */
public record TestPanel<P extends JPanel>(P panel) {
  public static <P extends JPanel> TestPanel<P> of(Callable<P> maker) {
    return new TestPanel<>(onSwing(maker));
  }

  public static <T> T onSwing(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  public static void runOnSwing(Runnable work) {
    onSwing(Executors.callable(work));
  }

  public <T> T part(String name, Class<T> type) {
    return type.cast(
        all(panel).filter(part -> name.equals(part.getName())).findAny().orElseThrow());
  }

  public TestPanel<P> type(String name, String text) {
    runOnSwing(() -> part(name, JTextComponent.class).setText(text));
    return this;
  }

  public TestPanel<P> click(String name) {
    runOnSwing(() -> part(name, AbstractButton.class).doClick(0));
    return this;
  }

  public TestPanel<P> choose(String name, String item) {
    runOnSwing(() -> part(name, JComboBox.class).setSelectedItem(item));
    return this;
  }

  public String text(String name) {
    return onSwing(() -> part(name, JTextComponent.class).getText());
  }

  /** Returns a notice as its tone and its text. */
  public String notice(String name) {
    return onSwing(() -> part(name, Notice.class).tone() + ": " + part(name, Notice.class).text());
  }

  /** Waits until a notice holds some words, and returns it. */
  public String awaitNotice(String name, String words) {
    TestWorkspace.await(() -> notice(name).contains(words));
    return notice(name);
  }

  private static Stream<Component> all(Component part) {
    Component[] children =
        part instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(Stream.of(part), Arrays.stream(children).flatMap(TestPanel::all));
  }
}
