"""Runs tasks in this process, in workers or on a cluster, through a cache.

A task is a pure function from JSON to JSON, so its answer is found by the hash of its request and
of the engine's code. `scheduling.Scheduler` gives the answers in the order asked.
"""
