"""A log as paperwork: text, data files, the after-action report and the ICS forms."""

from radioassist.reports import document, text
from radioassist.reports.formats import FORMATS, Format, file_name, render
from radioassist.reports.paperwork import Paperwork, choose

__all__ = ["FORMATS", "Format", "Paperwork", "choose", "document", "file_name", "render", "text"]
