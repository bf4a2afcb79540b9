import subprocess
import sys


def radioassist(*arguments, **options):
    """The command in a process of its own."""
    command = [sys.executable, "-m", "radioassist", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=240, check=False, **options)
