"""Make design.toml and the files under tables/, which a built folder and a load image both have.

Only tables/fit.json is read back to make the models. The other tables are for the user, and for the user's own tools.
"""

from fiberdpd.common.outputs import json_bytes
from fiberdpd.hdl.folder.external_fir import fir_files
from fiberdpd.hdl.folder.paths import DESIGN, FIT, VALUES_HEX
from fiberdpd.luts.fit import Fit
from fiberdpd.model.files.designs import self_contained_design
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.symbols.alphabet import Alphabet, design_points_and_words


def table_files(fit: Fit) -> dict[str, bytes]:
    """Return the contents of the files, by their paths in the folder."""
    entries_name = filter_kind(fit.fixed.tables).entry_noun  # "runs" or "taps"
    design_text, own_tables = self_contained_design(fit.design)
    texts = {
        DESIGN: design_text,
        f"tables/{entries_name}.csv": _entries_csv(fit),
        "tables/points.csv": _points_csv(fit.fixed.alphabet),
    }
    texts |= _loadable_value_files(fit)
    for stage in fit.model.stages:
        texts |= stage.files()
    texts |= fir_files(fit)

    files = {path: text.encode() for path, text in texts.items()}
    files[FIT] = json_bytes(fit.to_dict())
    return files | own_tables


def _entries_csv(fit: Fit) -> str:
    """List each run or tap of the predistorter: its position, its value in km, and its value as a fixed-point word.

    The columns of the position are fields of `Run` or `Tap`, in `model/predistorter/table_entries.py`. Among them,
    "source" is the pair offset, and "apart" is the offset between subcarriers.
    """
    float_tables = fit.floating.tables
    fixed_tables = fit.fixed.tables
    position_fields = ["lag", "source", "part", *filter_kind(fixed_tables).columns]
    if fixed_tables.subcarriers > 1:
        position_fields.append("apart")

    lines = [f"operator,{','.join(position_fields)},real_km,imaginary_km,real_word,imaginary_word"]
    operator_pairs = zip(float_tables.operators, fixed_tables.operators, strict=True)
    for operator_index, (float_operator, fixed_operator) in enumerate(operator_pairs):
        for float_entry, fixed_entry in zip(float_operator.entries, fixed_operator.entries, strict=True):
            position = [str(getattr(float_entry, field)) for field in position_fields]
            cells = [
                str(operator_index),
                *position,
                _complex_cells(float_entry.value),
                _complex_cells(fixed_entry.value),
            ]
            lines.append(",".join(cells))
    return "\n".join(lines) + "\n"


def _points_csv(alphabet: Alphabet) -> str:
    """List each point of the constellation and each pilot, in the design's units and as words of the input port."""
    kinds = [("data", label, probability) for label, probability in zip(alphabet.labels, alphabet.priors, strict=True)]
    kinds += [("pilot", index, 1 / len(alphabet.pilots)) for index in range(len(alphabet.pilots))]
    points, port_words = design_points_and_words(alphabet, alphabet.all_points)

    lines = ["kind,label,probability,in_phase,quadrature,in_phase_word,quadrature_word"]
    for (kind, label, probability), point, word in zip(kinds, points, port_words, strict=True):
        lines.append(f"{kind},{label},{probability:.9g},{_complex_cells(point)},{word.real:.0f},{word.imag:.0f}")
    return "\n".join(lines) + "\n"


def _complex_cells(value: complex) -> str:
    return f"{value.real:.9g},{value.imag:.9g}"


def _loadable_value_files(fit: Fit) -> dict[str, str]:
    """Return the loadable values as 32-bit two's complement words, in three formats for initialising a memory."""
    words = [f"{word.value % 2**32:08x}" for word in fit.model.values] or ["00000000"]
    coe_header = "memory_initialization_radix=16;\nmemory_initialization_vector=\n"
    return {
        VALUES_HEX: "\n".join(words) + "\n",
        "tables/values.mem": "\n".join(["@00000000", *words]) + "\n",
        "tables/values.coe": coe_header + ",\n".join(words) + ";\n",
    }
