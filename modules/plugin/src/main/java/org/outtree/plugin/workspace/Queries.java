package org.outtree.plugin.workspace;

import org.outtree.branch.BranchQuery;
import org.outtree.find.FindQuery;
import org.outtree.pattern.Pattern;
import org.outtree.plugin.answer.BranchRequest;
import org.outtree.plugin.answer.FindRequest;

/** Turns requests, which name nodes, into the solver's queries on a snapshot. */
public final class Queries {
  private Queries() {}

  /** Returns the query for a request, given its parsed pattern and a snapshot taken for that. */
  public static FindQuery of(FindRequest request, Pattern pattern, Snapshot snapshot) {
    FindQuery query =
        FindQuery.of(pattern)
            .withAllRoots(request.allRoots())
            .withCopies(request.copies())
            .withDirection(request.direction())
            .withEngine(request.engine())
            .withNodeTable(snapshot.nodeTable());
    return request.root().map(snapshot::root).map(query::withRoot).orElse(query);
  }

  /** Returns the query for a request. */
  public static BranchQuery of(BranchRequest request, Snapshot snapshot) {
    BranchQuery query =
        BranchQuery.of(request.span())
            .withDirection(request.direction())
            .withEngine(request.engine());
    if (request.k().isPresent()) {
      query = query.withK(request.k().getAsInt());
    }
    return request.root().map(snapshot::root).map(query::withRoot).orElse(query);
  }
}
