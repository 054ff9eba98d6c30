"""Probability of failure, scenarios and priorities."""
