"""What people read: the `report`, the `workbook`, the `dxf` drawings and text for a terminal.

All start from `contents.contents_of(result)`, and every picture of a section from one `scene`.
"""
