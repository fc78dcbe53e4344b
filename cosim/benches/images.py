"""Resolve the `image` argument of `cosimulate`, `run_rtl` and `Scoreboard.of`.

It names the load image that is swapped into the core, either as a folder or as a `Fit`.
"""

import os

from fiberdpd.common.arguments import PathName
from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import one_line
from fiberdpd.hdl.folder.opening import BuiltCore, image_as_loaded, open_image
from fiberdpd.luts.fit import Fit

Image = PathName | Fit


def resolve_image(core: BuiltCore, image: Image | None) -> Fit | None:
    """Return the fit of a load image, from its folder or from what `open_image` returned. None or "" is no image.

    Raises:
        InputError: The image cannot be loaded into this core.
    """
    if image is None or image == "":
        return None
    if isinstance(image, str | os.PathLike):
        return open_image(core, image)
    if not isinstance(image, Fit):
        raise InputError(f"{one_line(image)} is not a load image: pass its folder, or what `open_image` returned.")
    return image_as_loaded(core, image, "this `Fit`")
