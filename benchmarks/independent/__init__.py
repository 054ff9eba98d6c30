"""A second program to check the engine by. It imports nothing from it.

    least_fos(json.loads(exported_section)).fos

It follows the rules of docs/stability.md by other means: Spencer's equations in terms of the net
force on each slice, with each nail acting at the very point where the slip crosses it; a scan of
the interslice angle for the root; and random slips refined by an evolution strategy. Only true
roots count, and only convex slips are tried.
"""

from benchmarks.independent.search import Found, fos_on, least_fos

__all__ = ["Found", "fos_on", "least_fos"]
