"""Transcripts as people save them: plain text, spreadsheets and subtitles."""

from radioassist.transcripts.reading import is_transcript, read_transcript
from radioassist.transcripts.timeline import Line

__all__ = ["Line", "is_transcript", "read_transcript"]
