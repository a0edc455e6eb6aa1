"""The spreadsheet programs that run the BP_ functions."""
