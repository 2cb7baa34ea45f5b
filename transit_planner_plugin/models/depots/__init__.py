"""Where and when to open spare-part depots for ageing equipment. docs/depots.md has the formulation.

From Fukuyama, Mizutani and Satsukawa, "Continuum approximation for dynamic location of spare parts for ETC facility".
"""
