"""Steel column bases checked and designed in the spreadsheet."""

__version__ = "0.1.0"
