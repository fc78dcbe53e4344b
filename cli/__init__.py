"""The `fiberdpd` command."""

from fiberdpd.cli.entry import main

__all__ = ["main"]
