"""A path through a GNPy network, as GNPy's own loader, auto-design and propagation give it."""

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

AMPLIFIERS = ("Edfa", "Multiband_amplifier")
_LIST_KEYS = (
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
    elements: list[Any]  # once one channel has passed through them
    request: Any  # that describes that channel
    added: list[str]  # amplifiers that the topology does not have
    band_channels: int  # of the equipment's channel plan, in the channel's band


def designed_path(
    topology: Path, ends: tuple[str, str], equipment: Path | None, extra_equipment: list[Path], frequency_hz: float,
    insert_amplifiers: bool,
) -> DesignedPath:  # fmt: skip
    if not importlib.util.find_spec("gnpy"):
        raise InputError(
            'import-gnpy needs the gnpy extra, and Python 3.11 or 3.12: in fiberdpd\'s checkout, pip install ".[gnpy]".'
        )
    from gnpy.tools.json_io import load_initial_spectrum
    from gnpy.tools.worker_utils import designed_network
    from gnpy.topology.request import compute_constrained_path, propagate

    with _quiet():
        library, network = _loaded(_found(topology), equipment and _found(equipment), [*map(_found, extra_equipment)])
        listed = {node.uid for node in network}
        ends = _transceiver(network, ends[0]), _transceiver(network, ends[1])
        if ends[0] == ends[1]:
            raise InputError(f"the source and the destination are both {ends[0]!r}: name two transceivers.")
        with _explained(f"GNPy cannot design {topology}"):
            network, request, _ = designed_network(library, network, *ends, no_insert_edfas=not insert_amplifiers)
            path = compute_constrained_path(network, request)
        if not path:
            raise InputError(f"{topology} has no path from {ends[0]!r} to {ends[1]!r}: check its connections.")
        raman = next((each for each in path if type(each).__name__ == "RamanFiber"), None)
        if raman:
            raise InputError(
                f"{raman.uid!r} is a RamanFiber, and fiberdpd has no Raman gain: avoid it, or make it a Fiber."
            )
        channel = {"f_min": frequency_hz, "f_max": frequency_hz, "slot_width": request.spacing}
        channel |= {key: getattr(request, key) for key in ("baud_rate", "roll_off", "tx_osnr")}
        with tempfile.TemporaryDirectory() as scratch:  # GNPy's public way to a spectrum is a file
            spectrum = [channel | {"tx_power_dbm": 10 * math.log10(request.tx_power * 1e3)}]
            (file := Path(scratch, "spectrum.json")).write_text(json.dumps({"spectrum": spectrum}))
            with _explained("GNPy refuses the channel"):
                request.initial_spectrum = load_initial_spectrum(file)
        frequency = f"{frequency_hz / 1e12:g} THz ({option('frequency_thz')})"
        with _explained(f"GNPy cannot send a channel at {frequency} along this path"):
            propagate(path, request, library)
    added = [each.uid for each in path if each.uid not in listed and type(each).__name__ in AMPLIFIERS]
    return DesignedPath(path, request, added, _band_channels(library, path, request, frequency_hz))


def amplifier_at(element: Any, frequency_hz: float) -> Any:
    """Of a multiband amplifier, the one for that frequency's band. Any other is itself."""
    amplifiers = getattr(element, "amplifiers", {"": element}).values()
    return min(amplifiers, key=lambda each: max(each.params.f_min - frequency_hz, frequency_hz - each.params.f_max))


def _band_channels(library: Any, path: list[Any], request: Any, frequency_hz: float) -> int:
    """Those that GNPy would load: the equipment's plan for that band, as far as every amplifier passes it."""
    from gnpy.core.utils import automatic_nch

    amplifiers = [amplifier_at(each, frequency_hz).params for each in path if type(each).__name__ in AMPLIFIERS]
    plans = [plan for plan in library["SI"].values() if plan.f_min <= frequency_hz <= plan.f_max][:1]
    bands = [*plans, *amplifiers] or [library["SI"]["default"]]
    return max(automatic_nch(max(band.f_min for band in bands), min(band.f_max for band in bands), request.spacing), 1)


def _examples() -> Path:
    return Path(str(importlib.resources.files("gnpy"))) / "example-data"


def _found(path: Path) -> Path:
    """A bare name may be one of GNPy's own examples."""
    for candidate in (path, _examples() / path):
        if candidate.is_file():
            return candidate
    raise InputError(f"{path} is not a file, or one of GNPy's examples: name a GNPy .json, .xls or .xlsx file.")


def _loaded(topology: Path, equipment: Path | None, extra: list[Path]) -> tuple[Any, Any]:
    from gnpy.core.exceptions import ConfigurationError
    from gnpy.tools import json_io

    def load(file: Path) -> tuple[Any, Any]:
        configs = {path.name: path for each in (file, *extra) for path in _named_in(each)}
        library = json_io.load_equipments_and_configs(file, extra, list(configs.values()))
        if topology.suffix.lower() != ".json":
            return library, json_io.load_network(topology, library)
        data = json.loads(read_text(topology, 1 << 28, "name a GNPy topology.", as_typed=True), object_hook=_keys_first)
        data.pop("metadata", None)  # which GNPy's own CORONET files have, and its schema refuses
        return library, json_io.network_from_json(json_io.yang_to_legacy(data), library)

    library_name = equipment or f"its default equipment ({option('equipment')} names another)"
    with _explained(f"GNPy cannot load {topology} with {library_name}"):
        try:
            return load(equipment or _examples() / "eqpt_config.json")
        except (ConfigurationError, KeyError):
            # GNPy's examples come with libraries of their own.
            version = re.search(r"OpenROADMv(\d)", topology.name)
            example = _examples() / f"eqpt_config_{f'openroadm_ver{version[1]}' if version else 'multiband'}.json"
            if equipment or not (_examples() / topology.name).is_file():
                raise
            warn([f"GNPy's default equipment lacks types that {topology.name} uses: taking {example.name}."])
            return load(example)


def _named_in(library: Path) -> list[Path]:
    """The files beside an equipment library that it refers to."""
    text = library.read_bytes()
    return [path for path in library.parent.glob("*.json") if json.dumps(path.name).encode() in text]


def _keys_first(item: dict[str, Any]) -> dict[str, Any]:
    """JSON's keys have no order, but the YANG library under GNPy crashes unless those that name an item come first."""
    return {key: item[key] for key in _LIST_KEYS if key in item} | item


def _transceiver(network: Any, name: str) -> str:
    known = [node.uid for node in network if type(node).__name__ == "Transceiver"]
    if name in known:
        return name

    def bare(uid: str) -> str:
        return re.sub(r"^(trx|roadm)[ _-]*", "", uid.lower())

    if len(same := [uid for uid in known if bare(uid) == bare(name)]) == 1:
        return str(same[0])
    close = sorted(known, key=lambda uid: -difflib.SequenceMatcher(None, bare(name), bare(uid)).ratio())[:3]
    raise InputError(
        f"there is no transceiver {name!r}: the nearest names are {', '.join(map(repr, close)) or 'none'}."
    )


@contextlib.contextmanager
def _explained(what: str) -> Iterator[None]:
    try:
        yield
    except (InputError, OSError):
        raise
    except RecursionError:
        raise InputError(
            f"{what}: a file nests too deeply to be one of GNPy's. Check that you named the right files."
        ) from None
    except Exception as error:  # GNPy raises many kinds, and so do the libraries under it
        cause = " ".join(f"{type(error).__name__}: {error}".split())[:300]
        raise InputError(f"{what}: {cause}. Mend that, and check the files with gnpy-transmission-example.") from None


@contextlib.contextmanager
def _quiet() -> Iterator[None]:
    """GNPy logs a remark on every amplifier of the whole network."""
    logger = logging.getLogger("gnpy")
    level = logger.level
    logger.setLevel(logging.CRITICAL + 1)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        logger.setLevel(level)
