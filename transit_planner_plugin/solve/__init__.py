"""What the models' solvers share: the result, the Lagrangian driver, annealing's steps and the MIP back ends."""
