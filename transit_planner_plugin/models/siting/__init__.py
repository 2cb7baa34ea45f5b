"""Choosing sites: one search, for objectives such as covering, the p-median and market share.

An objective (`objective.py`) values a set of open sites and relaxes itself. `search.py` finds and proves the best
set for any of them. `problem.py`, `evaluation.py` and `solver.py` state, value and solve the location-allocation
problems with it. They are the standard models of facility location, and follow no single paper. `near.py` and
`near_solver.py` take those whose pairs are too many to hold.
"""
