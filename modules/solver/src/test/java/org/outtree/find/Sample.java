package org.outtree.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.outtree.graph.Digraph;
import org.outtree.graph.Direction;
import org.outtree.graph.OutForest;
import org.outtree.internal.find.FindProblem;
import org.outtree.pattern.NodeTable;
import org.outtree.pattern.Pattern;

/** A small random question, with its graph also as a matrix for {@link BruteForce}. */
public final class Sample {
  private static final int ANY_KIND = -1;

  private final long seed;
  private final boolean[][] arcs;
  private final int[] kinds;
  private final int[] wantedKinds;
  private final Digraph graph;
  private final FindQuery query;

  /** Makes a directed, undirected or mixed graph with loops, repeats, hubs or twins. */
  public Sample(long seed, int mostNodes, int largestPattern) {
    this.seed = seed;
    SplittableRandom random = new SplittableRandom(seed);
    int size = Math.max(1 + random.nextInt(largestPattern), 1 + random.nextInt(largestPattern));
    int n = Math.min(mostNodes, Math.max(1, size - 1 + random.nextInt(mostNodes / 2 + 1)));
    Direction direction = Direction.values()[Math.max(0, random.nextInt(-2, 3))];
    arcs = new boolean[n][n];
    graph = randomGraph(random, direction);
    kinds = random.ints(n, 0, 2).toArray();
    boolean conditions = random.nextInt(3) == 0;
    wantedKinds = new int[size];
    Arrays.setAll(wantedKinds, i -> conditions && random.nextBoolean() ? random.nextInt(2) : -1);
    query = FindQuery.of(randomPattern(random)).withDirection(direction).withNodeTable(new Kinds());
  }

  private Digraph randomGraph(SplittableRandom random, Direction direction) {
    int n = arcs.length;
    Digraph.Builder builder = Digraph.builder(n);
    double undirected = random.nextInt(3) / 2.0;
    int hubs = random.nextInt(3) == 0 ? 1 + random.nextInt((n + 2) / 3) : n;
    int edges = random.nextInt(n / 2, (undirected == 1 ? 2 : 4) * n + 1);
    for (int i = 0; i < edges; i++) {
      int hub = random.nextInt(random.nextInt(12) == 0 ? n : hubs);
      int other = random.nextInt(n);
      int from = random.nextBoolean() ? hub : other;
      int to = hub + other - from;
      boolean both = random.nextDouble() < undirected;
      if (both) {
        builder.addEdge(from, to);
      } else {
        builder.addArc(from, to);
      }
      arcs[from][to] |= both || direction != Direction.REVERSE;
      arcs[to][from] |= both || direction != Direction.FORWARD;
    }
    return builder.build();
  }

  /** Grows a path, a bushy tree, a complete tree or a spider, so that symmetry is common. */
  private Pattern randomPattern(SplittableRandom random) {
    int style = random.nextInt(5);
    int width = 2 + random.nextInt(2);
    List<String> arrows = new ArrayList<>(List.of(written(0)));
    for (int node = 1; node < wantedKinds.length; node++) {
      int parent =
          switch (style) {
            case 0 -> Math.max(0, node - (random.nextInt(4) == 0 ? 2 : 1));
            case 1 -> (node - 1) / width;
            case 2 -> Math.max(0, node - width);
            default -> random.nextInt(node);
          };
      arrows.add("n" + parent + " -> " + written(node));
    }
    return Pattern.parse(String.join(", ", arrows) + (arrows.size() == 1 ? ";" : ""));
  }

  private String written(int node) {
    return "n" + node + (wantedKinds[node] == ANY_KIND ? "" : "{kind=" + wantedKinds[node] + "}");
  }

  public Digraph graph() {
    return graph;
  }

  public FindQuery query() {
    return query;
  }

  /** Returns the question as engines see it. */
  public FindProblem problem() {
    return new FindProblem(
        graph.oriented(query.direction()),
        query.pattern(),
        query.pattern().allowedNodes(new Kinds()));
  }

  /** Returns the reference for copies that avoid some nodes. */
  public BruteForce bruteForce(BitSet taken) {
    Pattern pattern = query.pattern();
    int[] wanted = new int[pattern.size()];
    Arrays.setAll(wanted, this::wantedKind);
    return new BruteForce(
        arcs,
        pattern,
        (position, node) ->
            !taken.get(node) && (wanted[position] == ANY_KIND || wanted[position] == kinds[node]));
  }

  /** Asserts against the matrix that a forest holds disjoint copies, and returns their nodes. */
  public BitSet verify(OutForest forest) {
    Pattern pattern = query.pattern();
    BitSet taken = new BitSet();
    for (int member = 0; member < forest.size(); member++) {
      int position = member % pattern.size();
      int node = forest.node(member);
      taken.set(node);
      assertThat(wantedKind(position)).as("%s", this).isIn(ANY_KIND, kinds[node]);
      if (position > 0) {
        int parent = forest.node(member - position + pattern.parent(position));
        assertThat(arcs[parent][node]).as("%s", this).isTrue();
      }
    }
    assertThat(taken.cardinality()).as("%s", this).isEqualTo(forest.treeCount() * pattern.size());
    return taken;
  }

  /** Asserts against the matrix that these graph nodes, one for each pattern node, are a copy. */
  public void verify(int[] copy) {
    int[] parents = new int[query.pattern().size()];
    Arrays.setAll(parents, query.pattern()::parent);
    verify(OutForest.of(copy, parents));
  }

  private int wantedKind(int position) {
    return wantedKinds[Integer.parseInt(query.pattern().name(position).substring(1))];
  }

  @Override
  public String toString() {
    return "sample " + seed + ": " + query.pattern() + " on " + arcs.length + " nodes";
  }

  /** The table of one column. */
  private final class Kinds implements NodeTable {
    @Override
    public int nodeCount() {
      return kinds.length;
    }

    @Override
    public List<String> columns() {
      return List.of("kind");
    }

    @Override
    public Object value(String column, int node) {
      return kinds[node];
    }
  }
}
