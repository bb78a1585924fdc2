"""Runs igraph's LAD on two edge lists: PATTERN TARGET NODES SECONDS ROOT (-1 for any)."""
import sys
import time

import igraph

pattern = igraph.Graph.Read_Edgelist(sys.argv[1], directed=True)
target = igraph.Graph.Read_Edgelist(sys.argv[2], directed=True)
nodes, seconds, root = map(int, sys.argv[3:6])
pattern.add_vertices(pattern.ecount() + 1 - pattern.vcount())
target.add_vertices(nodes - target.vcount())
domains = None if root < 0 else [[root]] + [list(range(nodes))] * (pattern.vcount() - 1)

start = time.perf_counter()
try:
    found, mapping = target.subisomorphic_lad(
        pattern, domains=domains, induced=False, time_limit=seconds, return_mapping=True)
    status = "true" if found else "false"
except igraph.InternalError as error:
    if "time" not in str(error).lower():
        raise
    status, mapping = "aborted", None
print("runtime =", (time.perf_counter() - start) * 1000)
print("status =", status)
print("mapping =", " ".join(f"({p} -> {v})" for p, v in enumerate(mapping or [])))
