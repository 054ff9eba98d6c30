"""Tables from CSV, XLSX and GIS files. `table.read_table` finds the header, columns and units.

    sheets, workbook → header_rows → headings, matching → table

Whatever a file holds is used or is listed in `Table.reading`. Where two readings are possible and
would differ, the table has a question, which the study's [tables] (`mapping`) answers.
"""
