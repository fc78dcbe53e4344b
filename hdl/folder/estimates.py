"""The main figures of a core in one flat record, which suits a row of a table.

`estimate` returns this record, and a `BuiltCore` holds it as `figures`. Both take it from the core's manifest.
"""

from collections.abc import Mapping
from typing import Any

import attrs

from fiberdpd.common.records import Record


@attrs.frozen(slots=False, kw_only=True)
class Estimate(Record):
    """The simulated gain and losses of a core, and its estimated logic. A loss is None if the core lacks that part.

    A list of estimates makes a table: `pandas.DataFrame(estimates)`.
    """

    gain_db: float  # the SNR gain over no predistortion and no precompensation
    gain_db_ci: float  # half the 95 % interval of the gain
    snr_db: float  # the SNR with the core, at `launch_dbm`
    launch_dbm: float  # the launch power that the tables were made for
    baseline_snr_db: float  # the SNR without the core, at `baseline_dbm`
    baseline_dbm: float  # the best launch power with no predistortion and no precompensation
    fixed_point_loss_db: float  # what the predistorter's word lengths cost
    filter_loss_db: float | None  # what the transmit filter costs
    dac_loss_db: float | None  # what the DAC's clipping and quantisation cost
    front_end_loss_db: float | None  # including what is left of the modulator's sine
    lanes: int  # symbols per clock
    clock_mhz: float  # the clock that the line rate needs, but at most `hardware.clock_mhz`
    reached_baud_gbd: float  # the symbol rate at that clock, which is too low if the core has too few lanes
    latency_clocks: int  # the delay from an input beat to its output beat, with no stall
    luts: int  # the count for an UltraScale+ device, including shift registers
    ffs: int  # flip-flops
    dsps: int  # DSP slices
    warnings: list[str]  # about the design and its result

    def __repr__(self) -> str:
        losses_db = {
            "fixed point": self.fixed_point_loss_db,
            "filter": self.filter_loss_db,
            "DAC": self.dac_loss_db,
            "front end": self.front_end_loss_db,
        }
        losses = ", ".join(f"{part} {loss_db:.2f} dB" for part, loss_db in losses_db.items() if loss_db is not None)
        lines = [
            f"gain     {self.gain_db:.2f} ± {self.gain_db_ci:.2f} dB "
            f"(SNR {self.snr_db:.2f} dB at {self.launch_dbm:.2f} dBm)",
            f"losses   {losses}",
            f"logic    about {self.luts:,} LUTs, {self.ffs:,} flip-flops and {self.dsps:,} DSPs",
            f"lanes    {self.lanes} at {self.clock_mhz:,.0f} MHz for {self.reached_baud_gbd:g} GBd, with a latency of "
            f"{self.latency_clocks} clocks",
            *(f"warning  {warning}" for warning in self.warnings),
        ]
        return "\n".join(lines)


def estimate_from_manifest(manifest: Mapping[str, Any]) -> Estimate:
    """Return the main figures from the JSON of a core's manifest."""
    return Estimate(
        gain_db=manifest["gain_db"],
        gain_db_ci=manifest["gain_db_ci"],
        snr_db=manifest["snr_db"],
        launch_dbm=manifest["launch_dbm"],
        baseline_snr_db=manifest["baseline_snr_db"],
        baseline_dbm=manifest["baseline_dbm"],
        fixed_point_loss_db=manifest["fixed_point_loss_db"],
        filter_loss_db=manifest.get("filter_loss_db"),
        dac_loss_db=manifest.get("dac_loss_db"),
        front_end_loss_db=manifest["front_end"]["loss_db"] if "front_end" in manifest else None,
        lanes=manifest["lanes"],
        clock_mhz=manifest["clock_mhz"],
        reached_baud_gbd=manifest["reached_baud_gbd"],
        latency_clocks=manifest["latency_clocks"],
        luts=manifest["estimated_cost"]["luts"],
        ffs=manifest["estimated_cost"]["ffs"],
        dsps=manifest["estimated_cost"]["dsps"],
        warnings=list(manifest["warnings"]),
    )
