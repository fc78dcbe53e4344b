"""What is sent on the link."""

from dataclasses import dataclass

from fiberdpd.model.design.settings import setting, validate


@dataclass(frozen=True, kw_only=True)
class Signal:
    """One dual-polarisation channel with root-raised-cosine pulses."""

    modulation: str = setting("16qam", str, "the alphabet", choices=("qpsk", "16qam", "64qam"))
    baud_gbd: float = setting(
        32.0, float, "symbol rate in GBd", 1, 400, lookalikes=(("Hz (baud)", 1e-9), ("MBd (MHz)", 1e-3))
    )
    roll_off: float = setting(
        0.1, float, "roll-off of the pulse, a fraction", 0.001, 1, lookalikes=(("percent", 1e-2),)
    )
    launch_dbm: float | None = setting(
        None, float, "launch power in dBm after predistortion; left out, the best one is found", -30, 30, example=1.8
    )

    def __post_init__(self) -> None:
        validate(self, "signal")
