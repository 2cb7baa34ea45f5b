"""Facilities that capture passing flows (Tanaka and Furuta, "Flow-capturing location problem with fixed costs").

With flows q of volume f, sites k of cost c, and a level α between 0 and 1 at which k captures q:

    maximise    Σ f(q) · max over open k of α(q, k)
    subject to  Σ c(k) ≤ budget and number of sites ≤ count, over the new sites

With α of 0 or 1 these are the paper's equations (2.1) to (2.6).
"""
