"""Find a path through a GNPy network, with GNPy's own loader, auto-design and propagation.

This is the first step of `import_gnpy`, and the only file that imports GNPy. That is an optional dependency, so each
function imports what it needs. Whatever GNPy raises is turned into an `InputError`.
"""

import contextlib
import difflib
import importlib.resources
import importlib.util
import json
import logging
import math
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.errors import InputError, warn
from fiberdpd.common.options import option
from fiberdpd.common.text import read_text

AMPLIFIER_KINDS = ("Edfa", "Multiband_amplifier")
_MAX_TOPOLOGY_BYTES = 1 << 28

# The JSON keys by which GNPy's YANG schema identifies the items of a list.
_IDENTIFYING_KEYS = (
    "uid",
    "from_node",
    "to_node",
    "from_degree",
    "to_degree",
    "degree_uid",
    "f_min",
    "f_max",
    "position",
    "frequency",
    "type_variety",
)


class DesignedPath(NamedTuple):
    """A path of a GNPy network, after one channel has been propagated along it."""

    elements: list[Any]  # GNPy's elements, from transceiver to transceiver, each with the channel's power at its output
    request: Any  # GNPy's description of that channel
    added_amplifiers: list[str]  # the names of those that the auto-design added to the topology
    band_channel_count: int  # how many channels the equipment's plan has in the channel's band


def design_path(
    topology: Path,
    end_names: tuple[str, str],
    *,
    equipment: Path | None,
    extra_equipment: list[Path],
    frequency_hz: float,
    insert_amplifiers: bool,
) -> DesignedPath:
    """Load a network, let GNPy design it, and propagate one channel from one transceiver to another.

    `end_names` are the source and the destination. The other arguments are those of `import_gnpy`.
    """
    if not importlib.util.find_spec("gnpy"):
        raise InputError(
            'import-gnpy needs the gnpy extra, and Python 3.11 or 3.12: in fiberdpd\'s checkout, pip install ".[gnpy]".'
        )
    from gnpy.tools.worker_utils import designed_network
    from gnpy.topology.request import compute_constrained_path

    with _silence_gnpy():
        library, network = _load_network(
            _find_file(topology),
            _find_file(equipment) if equipment else None,
            [_find_file(file) for file in extra_equipment],
        )
        original_uids = {node.uid for node in network}
        source, destination = (_find_transceiver(network, name) for name in end_names)
        if source == destination:
            raise InputError(f"the source and the destination are both {source!r}: name two transceivers.")
        with _as_input_error(f"GNPy cannot design {topology}"):
            network, request, _ = designed_network(
                library, network, source, destination, no_insert_edfas=not insert_amplifiers
            )
            elements = compute_constrained_path(network, request)
        if not elements:
            raise InputError(f"{topology} has no path from {source!r} to {destination!r}: check its connections.")
        _refuse_raman_fibre(elements)
        _propagate_one_channel(elements, request, library, frequency_hz)

    amplifiers = [element for element in elements if element_kind(element) in AMPLIFIER_KINDS]
    return DesignedPath(
        elements=elements,
        request=request,
        added_amplifiers=[amplifier.uid for amplifier in amplifiers if amplifier.uid not in original_uids],
        band_channel_count=_count_band_channels(library, amplifiers, request.spacing, frequency_hz),
    )


def element_kind(element: Any) -> str:
    """Return the name of a GNPy element's class, such as "Fiber" or "Roadm"."""
    return type(element).__name__


def transmitter_power_dbm(request: Any) -> float:
    """Return the power at which a GNPy request's channel leaves its transceiver."""
    return 10 * math.log10(request.tx_power * 1e3)


def amplifier_at(element: Any, frequency_hz: float) -> Any:
    """Return the part of a multiband amplifier that serves this frequency, or a single-band amplifier as it is."""

    def distance_from_band_hz(amplifier: Any) -> float:  # negative inside the band
        return max(amplifier.params.f_min - frequency_hz, frequency_hz - amplifier.params.f_max)

    amplifiers = element.amplifiers.values() if hasattr(element, "amplifiers") else [element]
    return min(amplifiers, key=distance_from_band_hz)


def _refuse_raman_fibre(elements: list[Any]) -> None:
    for element in elements:
        if element_kind(element) == "RamanFiber":
            raise InputError(
                f"{element.uid!r} is a RamanFiber, and fiberdpd has no Raman gain: avoid it, or make it a Fiber."
            )


def _propagate_one_channel(elements: list[Any], request: Any, library: Any, frequency_hz: float) -> None:
    """Send one channel along the path. GNPy leaves the powers and noise figures that result in the elements."""
    from gnpy.tools.json_io import load_initial_spectrum
    from gnpy.topology.request import propagate

    channel = {
        "f_min": frequency_hz,
        "f_max": frequency_hz,
        "slot_width": request.spacing,
        "baud_rate": request.baud_rate,
        "roll_off": request.roll_off,
        "tx_osnr": request.tx_osnr,
        "tx_power_dbm": transmitter_power_dbm(request),
    }
    with tempfile.TemporaryDirectory() as scratch:  # GNPy's public interface reads a spectrum only from a file
        spectrum_file = Path(scratch, "spectrum.json")
        spectrum_file.write_text(json.dumps({"spectrum": [channel]}))
        with _as_input_error("GNPy refuses the channel"):
            request.initial_spectrum = load_initial_spectrum(spectrum_file)
    frequency = f"{frequency_hz / 1e12:g} THz ({option('frequency_thz')})"
    with _as_input_error(f"GNPy cannot send a channel at {frequency} along this path"):
        propagate(elements, request, library)


def _count_band_channels(library: Any, amplifiers: list[Any], spacing_hz: float, frequency_hz: float) -> int:
    """Count the channels that GNPy would light: those of the plan for this frequency that every amplifier passes."""
    from gnpy.core.utils import automatic_nch

    channel_plans = library["SI"]
    matching_plans = [plan for plan in channel_plans.values() if plan.f_min <= frequency_hz <= plan.f_max]
    amplifier_bands = [amplifier_at(amplifier, frequency_hz).params for amplifier in amplifiers]
    bands = [*matching_plans[:1], *amplifier_bands] or [channel_plans["default"]]
    lowest_hz = max(band.f_min for band in bands)
    highest_hz = min(band.f_max for band in bands)
    return max(automatic_nch(lowest_hz, highest_hz, spacing_hz), 1)


def _examples_folder() -> Path:
    return Path(str(importlib.resources.files("gnpy"))) / "example-data"


def _find_file(path: Path) -> Path:
    """Return the path if it is a file, or else GNPy's own example of that name."""
    for candidate in (path, _examples_folder() / path):
        if candidate.is_file():
            return candidate
    raise InputError(f"{path} is not a file, or one of GNPy's examples: name a GNPy .json, .xls or .xlsx file.")


def _load_network(topology: Path, equipment: Path | None, extra_equipment: list[Path]) -> tuple[Any, Any]:
    """Return GNPy's equipment library and network. With no `equipment`, use a library that comes with GNPy."""
    from gnpy.core.exceptions import ConfigurationError

    library_name = equipment or f"its default equipment ({option('equipment')} names another)"
    with _as_input_error(f"GNPy cannot load {topology} with {library_name}"):
        try:
            return _load_with_equipment(topology, equipment or _examples_folder() / "eqpt_config.json", extra_equipment)
        except (ConfigurationError, KeyError):
            is_example = (_examples_folder() / topology.name).is_file()
            if equipment or not is_example:
                raise
            example_library = _library_for_example(topology.name)
            warn([f"GNPy's default equipment lacks types that {topology.name} uses: taking {example_library.name}."])
            return _load_with_equipment(topology, example_library, extra_equipment)


def _library_for_example(topology_name: str) -> Path:
    """Return the equipment library for one of GNPy's example topologies that its default library cannot load."""
    version = re.search(r"OpenROADMv(\d)", topology_name)
    variant = f"openroadm_ver{version[1]}" if version else "multiband"
    return _examples_folder() / f"eqpt_config_{variant}.json"


def _load_with_equipment(topology: Path, equipment: Path, extra_equipment: list[Path]) -> tuple[Any, Any]:
    from gnpy.tools import json_io

    configs_by_name: dict[str, Path] = {}
    for library_file in (equipment, *extra_equipment):
        configs_by_name |= {config.name: config for config in _referenced_configs(library_file)}
    library = json_io.load_equipments_and_configs(equipment, extra_equipment, list(configs_by_name.values()))
    if topology.suffix.lower() != ".json":
        return library, json_io.load_network(topology, library)

    text = read_text(topology, _MAX_TOPOLOGY_BYTES, "name a GNPy topology.", as_typed=True)
    data = json.loads(text, object_hook=_put_identifying_keys_first)
    data.pop("metadata", None)  # GNPy's own CORONET files have this key, but its schema refuses it
    return library, json_io.network_from_json(json_io.yang_to_legacy(data), library)


def _referenced_configs(library_file: Path) -> list[Path]:
    """Return the JSON files beside an equipment library whose names appear in it."""
    text = library_file.read_bytes()
    return [path for path in library_file.parent.glob("*.json") if json.dumps(path.name).encode() in text]


def _put_identifying_keys_first(item: dict[str, Any]) -> dict[str, Any]:
    """Reorder a JSON object. Its order should not matter, but the YANG library under GNPy crashes on other orders."""
    return {key: item[key] for key in _IDENTIFYING_KEYS if key in item} | item


def _find_transceiver(network: Any, name: str) -> str:
    """Return the uid of the transceiver that `name` means. Letter case and a prefix such as "trx " may differ."""
    uids = [node.uid for node in network if element_kind(node) == "Transceiver"]
    if name in uids:
        return name
    site = _site_name(name)
    matches = [uid for uid in uids if _site_name(uid) == site]
    if len(matches) == 1:
        return str(matches[0])
    by_similarity = sorted(uids, key=lambda uid: -difflib.SequenceMatcher(None, site, _site_name(uid)).ratio())
    suggestions = ", ".join(repr(uid) for uid in by_similarity[:3]) or "none"
    raise InputError(f"there is no transceiver {name!r}: the nearest names are {suggestions}.")


def _site_name(uid: str) -> str:
    """Return a node's name in lower case, without a leading "trx" or "roadm"."""
    return re.sub(r"^(trx|roadm)[ _-]*", "", uid.lower())


@contextlib.contextmanager
def _as_input_error(failure: str) -> Iterator[None]:
    """Turn what GNPy raises into an `InputError` whose message starts with `failure`."""
    try:
        yield
    except (InputError, OSError):
        raise
    except RecursionError:
        raise InputError(
            f"{failure}: a file nests too deeply to be one of GNPy's. Check that you named the right files."
        ) from None
    except Exception as error:  # GNPy raises many kinds, and so do the libraries under it
        cause = " ".join(f"{type(error).__name__}: {error}".split())[:300]
        raise InputError(
            f"{failure}: {cause}. Mend that, and check the files with gnpy-transmission-example."
        ) from None


@contextlib.contextmanager
def _silence_gnpy() -> Iterator[None]:
    """Switch off NumPy's warnings and GNPy's log, which has a remark on every amplifier of the whole network."""
    logger = logging.getLogger("gnpy")
    previous_level = logger.level
    logger.setLevel(logging.CRITICAL + 1)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        logger.setLevel(previous_level)
