"""What a command has to say, for a program and for a person."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Reply:
    data: dict[str, Any]
    text: str
    failed: bool = False


def labelled(title: str, lines: Iterable[tuple[str, str]]) -> str:
    return "\n".join([title, *(f"  {label:<14}{text}" for label, text in lines)])


def link_lines(manifest: dict[str, Any]) -> list[tuple[str, str]]:
    return [
        ("launch power", f"{manifest['launch_dbm']:.2f} dBm"),
        (
            "gain",
            f"{manifest['gain_db']:.2f} ± {manifest['gain_db_ci']:.2f} dB (SNR {manifest['snr_db']:.2f} dB, against "
            f"{manifest['baseline_snr_db']:.2f} dB at {manifest['baseline_dbm']:.2f} dBm with no predistortion)",
        ),
    ]
