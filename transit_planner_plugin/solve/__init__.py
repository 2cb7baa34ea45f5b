"""What the models' solvers share: the result, the Lagrangian driver and the MIP back ends."""
