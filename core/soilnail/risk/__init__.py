"""The probability of failure of a section, and the works that a budget should buy.

Strengths and water are sampled, and a sample fails if any slip of a pool has nothing to spare at
F = 1. Risk is probability × volume × weight. See `section.section_risk` and `budget.programme`.
"""
