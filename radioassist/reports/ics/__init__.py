"""The ICS forms as PDFs. Whatever the radio cannot know is left blank for the officer who signs."""
