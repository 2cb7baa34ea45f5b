"""Hubs and bus links at least social cost. Lengths are in km, times in hours and money is per day.

From Enomoto, Eom and Suzuki, "Simultaneous location of hubs and public transportation routes for minimizing social
costs". Everyone goes to the hub that they reach soonest, by bus on the links and on foot elsewhere. With L km of links
and a headway of f hours, a day costs

    hubs + hours × cost_per_km × L / f + Σ weightᵢ × (tᵢ + f / 2),

with no wait if L is 0. The first two terms are the operator's spending.
"""
