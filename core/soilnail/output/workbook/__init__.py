"""The bill and the nail schedule as a spreadsheet. See `book`."""
