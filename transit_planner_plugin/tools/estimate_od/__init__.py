"""An OD table estimated from population or from counts."""
