"""The live schedule workbook: Project, Schedule, Loads and Summary."""

from .book import schedule_book, template_book

__all__ = ["schedule_book", "template_book"]
