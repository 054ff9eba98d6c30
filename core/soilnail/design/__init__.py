"""Assesses a section, chooses among the remedies, and makes one job of adjoining sections.

section.design_section(section, basis)    a SectionDesign: as it stands, and its works
appraisal.appraised, then designed        the same beside a road: limits, evidence, deeper slip
site.design_site(designs, widths, bases)  a SiteDesign, in zones
"""
