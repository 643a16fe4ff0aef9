"""The command line: parse, call, print. Commands import late, so that `--help` is quick."""

from labreport.cli.app import main

__all__ = ["main"]
