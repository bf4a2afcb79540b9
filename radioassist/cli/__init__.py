"""The command line: one module per command. Each imports the heavy stages only when it runs."""

from radioassist.cli.main import main

__all__ = ["main"]
