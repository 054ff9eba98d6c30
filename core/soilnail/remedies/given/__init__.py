"""Checks nails that the engineer gives, new or existing, in the place of designing any.

rows.GivenRow                            a row as it is typed
placing.placed(section, rows, code)      its nails on the face, with their capacities
checking.checked(section, rows, basis)   Works with every check; feasible if all of them pass
remedy.GIVEN                             the same in a run, where `basis.given` holds the rows
"""
