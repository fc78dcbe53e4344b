"""The load image that a simulation swaps in: every `image=` argument is resolved here."""

import os
from dataclasses import replace

from fiberdpd.common.arguments import PathName, one_line
from fiberdpd.common.errors import InputError
from fiberdpd.hdl.folder.opening import BuiltCore, open_image
from fiberdpd.luts.fit import Fit

Image = PathName | Fit


def image_fit(core: BuiltCore, image: Image | None) -> Fit | None:
    """Return the fit of a load image, from its folder or from what `open_image` returned. None stays None.

    Raises:
        InputError: The image cannot be loaded into this core.
    """
    if image is None:
        return None
    if isinstance(image, str | os.PathLike):
        return open_image(core, image)
    if not isinstance(image, Fit):
        raise InputError(f"{one_line(image)} is not a load image: pass its folder, or what `open_image` returned.")
    if not core.fit.design.hardware.loadable:
        raise InputError(
            f"{core.folder} takes no load image, because its values are wired in: build it with "
            'hardware.coefficients = "loadable".'
        )
    if image.model.layout_hash != core.fit.model.layout_hash:
        raise InputError(f"this `Fit` is for another core than {core.folder}: make an image for it with `write_image`.")
    if not (image.transmit_filter and core.fit.transmit_filter):
        return image
    # The fit may have been opened for a core of the same layout that another release built with other adders.
    return replace(image, transmit_filter=image.transmit_filter.with_adders_of(core.fit.transmit_filter))
