package org.outtree.plugin.actions;

import static java.lang.Float.floatToIntBits;
import static java.lang.Float.intBitsToFloat;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementProperties;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TextProperties;

/**
 * The parts of a graph's look that showing a tree changes, and the way back to them.
 *
 * <p>A part is kept at its first change, and until it is restored. It is kept in attributes of the
 * graph, so that it is saved with the project: a user who saves a highlighted graph has not lost
 * their colours. The attributes are an array of ids and one of numbers, a fixed count for each id.
 * Their names and order are a stored format. The caller holds the write lock.
 */
enum EarlierLook {
  /** Each node's colour, as RGBA. */
  NODE_COLORS(1),
  /** Each node's size. */
  SIZES(1),
  /** Each edge's colour, as RGBA. */
  EDGE_COLORS(1),
  /** Whether each node's label shows, and its size. */
  LABELS(2),
  /** Each node's x, y and z. */
  POSITIONS(3);

  private final int width;

  EarlierLook(int width) {
    this.width = width;
  }

  /** Tells whether any part can be restored. It needs no lock. */
  static boolean isAnyKept(GraphModel model) {
    return Arrays.stream(values()).anyMatch(part -> part.isKept(model));
  }

  boolean isKept(GraphModel model) {
    return model.getGraph().getAttribute(key("values")) != null;
  }

  /** Keeps this part as it is now, unless an earlier state is kept already. */
  void keep(GraphModel model) {
    if (isKept(model)) {
      return;
    }
    Element[] elements = elements(model);
    String[] ids = new String[elements.length];
    int[] values = new int[elements.length * width];
    for (int i = 0; i < elements.length; i++) {
      ids[i] = elements[i].getId().toString();
      int[] own = read(elements[i]);
      System.arraycopy(own, 0, values, i * own.length, own.length);
    }
    model.getGraph().setAttribute(key("ids"), ids);
    model.getGraph().setAttribute(key("values"), values);
  }

  /** Puts this part back on the elements that still exist, and forgets it. */
  void restore(GraphModel model) {
    Object ids = model.getGraph().getAttribute(key("ids"));
    Object values = model.getGraph().getAttribute(key("values"));
    if (ids instanceof Object[] && values instanceof int[]) {
      Map<Object, Integer> starts = new HashMap<>();
      int start = 0;
      for (Object id : (Object[]) ids) {
        starts.put(id, start);
        start += width;
      }
      for (Element element : elements(model)) {
        Integer at = starts.get(element.getId().toString());
        if (at != null) {
          write(element, Arrays.copyOfRange((int[]) values, at, at + width));
        }
      }
    }
    forget(model);
  }

  void forget(GraphModel model) {
    model.getGraph().removeAttribute(key("ids"));
    model.getGraph().removeAttribute(key("values"));
  }

  private String key(String array) {
    return "outtree_look_" + name().toLowerCase(Locale.ROOT) + "_" + array;
  }

  private Element[] elements(GraphModel model) {
    Graph graph = model.getGraph();
    return this == EDGE_COLORS ? graph.getEdges().toArray() : graph.getNodes().toArray();
  }

  private int[] read(Element element) {
    switch (this) {
      case SIZES:
        return new int[] {floatToIntBits(((Node) element).size())};
      case LABELS:
        TextProperties label = ((Node) element).getTextProperties();
        return new int[] {label.isVisible() ? 1 : 0, floatToIntBits(label.getSize())};
      case POSITIONS:
        Node node = (Node) element;
        return new int[] {
          floatToIntBits(node.x()), floatToIntBits(node.y()), floatToIntBits(node.z())
        };
      default:
        return new int[] {((ElementProperties) element).getRGBA()};
    }
  }

  private void write(Element element, int[] values) {
    switch (this) {
      case SIZES:
        ((Node) element).setSize(intBitsToFloat(values[0]));
        break;
      case LABELS:
        TextProperties label = ((Node) element).getTextProperties();
        label.setVisible(values[0] != 0);
        label.setSize(intBitsToFloat(values[1]));
        break;
      case POSITIONS:
        ((Node) element)
            .setPosition(
                intBitsToFloat(values[0]), intBitsToFloat(values[1]), intBitsToFloat(values[2]));
        break;
      default:
        ((ElementProperties) element).setColor(new Color(values[0], true));
    }
  }
}
