"""How well and how fast radioassist hears, beside stock faster-whisper on the same weights."""
