"""Tables from CSV, XLSX and GIS files. `table.read_table` finds the header, columns and units."""
