"""One scene of a section, in metres, which matplotlib, the DXF writer and the viewer all paint.

`of_section` draws a section and its slips, and `of_record` adds what a corridor knows of it.
A painter reads shapes and their styles. It knows nothing of soils or remedies.
"""

from soilnail.output.scene.corridor import of_record
from soilnail.output.scene.section import of_section
from soilnail.output.scene.shapes import Scene, Shape

__all__ = ["Scene", "Shape", "of_record", "of_section"]
