"""The mathematics, on arrays. Each model has a problem, an evaluator and its solvers."""
