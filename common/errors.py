"""The two ways in which a command ends badly."""


class InputError(ValueError):
    """Bad input or a missing tool (exit status 2). The message names the cause and the cure."""


class CheckError(RuntimeError):
    """A check ran and failed (exit status 1)."""
