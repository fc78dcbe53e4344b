"""An extension of mkdocstrings, which shows the comment at the end of a field's line as that field's description."""

from typing import Any

import griffe


class FieldComments(griffe.Extension):
    """Take a field's docstring from its comment, since our records describe their fields in that way."""

    def on_attribute_instance(self, *, attr: griffe.Attribute, **_: Any) -> None:
        comment = attr.lines[-1].partition("  # ")[2] if attr.lines else ""
        if comment and not attr.docstring and not comment.startswith(("type:", "noqa")):
            attr.docstring = griffe.Docstring(comment, parent=attr)
