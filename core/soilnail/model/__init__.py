"""The types that every package shares: Section, Soil, Nail, Check, Notice and LoadCase.

They are frozen dataclasses in m, kN, kPa and degrees. The ground of a section rises with x.
`strength` has the one expression for shear strength, τ = max(c, ratio × σ') + σ' tan φ, and
`section_file` reads and writes a section as JSON.
"""
