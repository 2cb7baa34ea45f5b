"""Estimating how equipment fails, from an asset register."""
