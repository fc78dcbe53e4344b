import contextlib
import re

import numpy as np
import pytest

from fiberdpd.model import InputError, InputWarning, load_design
from fiberdpd.model.front_end.light import paths_of

GHZ = np.linspace(0.05, 50, 500)
BAND = np.linspace(0.02, 0.55, 40)


def driver(ghz, delay_ns=6.4):
    """Two real poles, behind so much cable that the phase turns by more than half a cycle a row."""
    return 4 / (1 + 1j * ghz / 14) / (1 + 1j * ghz / 25) * np.exp(-2j * np.pi * ghz * delay_ns)


H = driver(GHZ)
DB, DEG = 20 * np.log10(abs(H)), np.angle(H, deg=True)


def table(header, *columns, between=","):
    return header + "".join(between.join(f"{value:.10g}" for value in row) + "\n" for row in zip(*columns, strict=True))


def touchstone(options, s, frequencies=GHZ):
    rows = s.transpose(0, 2, 1) if s.shape[1] == 2 else s
    pairs = np.stack([abs(rows), np.angle(rows, deg=True)], axis=-1).reshape(len(s), -1)
    return table(f"! made for a test\n{options}\n", frequencies, *pairs.T, between=" ")


def network(ports, entries):
    s = np.full((len(GHZ), ports, ports), 0.01 + 0j)
    for (out, into), share in entries.items():
        s[:, out - 1, into - 1] += share * H
    return s - 0.01 * (ports == 2)


def error_db(path, text, note=None):
    """Of what is read against the driver, but for a gain and a delay."""
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    with pytest.warns(InputWarning, match=note) if note else contextlib.nullcontext():
        design = load_design("transmitter", [f"front_end.response={path}"])
    ratio = paths_of(design).response(BAND)[0] / driver(32 * BAND, 0)
    phase = np.unwrap(np.angle(ratio))
    left = np.log(abs(ratio) / abs(ratio).mean()) + 1j * (phase - BAND * (phase @ BAND) / (BAND @ BAND))
    return 10 * np.log10(np.mean(abs(left) ** 2))


FILES = {
    "plain.csv": (table("frequency_ghz,magnitude_db,phase_deg\n", GHZ, DB, DEG), None),
    "hertz.csv": (table("# S21\nFreq (Hz);Phase (rad);S21 (dB)\n", GHZ * 1e9, np.angle(H), DB, between=";"), None),
    "falling.txt": (
        table("FreqMHz\tMag[lin]\tAngle[deg]\n", GHZ[::-1] * 1e3, abs(H)[::-1], DEG[::-1], between="\t"),
        None,
    ),
    "parts.csv": (table("f/kHz,re,im\n", GHZ * 1e6, H.real, H.imag), None),
    "notes.csv": (
        re.sub(r"-([\d.]+)", r"(\1)", table("f_ghz,s21_db,deg\n", GHZ, DB, DEG)).replace("\n", ",ok\n"),
        None,
    ),
    "bare.csv": (table("", GHZ * 1e9, DB, DEG), "no header"),
    "utf16.csv": (table("frequency_ghz,magnitude_db,phase_deg\n", GHZ, DB, DEG).encode("utf-16"), None),
    "two.s2p": (touchstone("# GHz S MA R 50", network(2, {(2, 1): 1})), None),
    "order.S2P": (touchstone("# MHz MA S R 50.0", network(2, {(2, 1): 1}), GHZ * 1e3) + "\0", None),
    "backwards.s2p": (touchstone("#", network(2, {(1, 2): 1})), "from port 2 to port 1"),
    "balun.s3p": (touchstone("# GHz S MA R 50", network(3, {(2, 1): 1, (3, 1): -1})), "port 1 to the pair of ports 2"),
    "odd.s4p": (
        touchstone("# GHz S MA R 50", network(4, {(2, 1): 1, (4, 3): 1})),
        "1 and 3 to the pair of ports 2 and 4",
    ),
    "row.s4p": (
        touchstone("# GHz S MA R 50", network(4, {(3, 1): 1, (4, 2): 1})),
        "1 and 2 to the pair of ports 3 and 4",
    ),
}


@pytest.mark.parametrize("name", FILES)
@pytest.mark.filterwarnings("error")
def test_every_form_of_one_driver_reads_as_that_driver(name, tmp_path):
    assert error_db(tmp_path / name, *FILES[name]) < -60


def test_a_magnitude_alone_gets_the_minimum_phase_and_a_word_on_it(tmp_path):
    assert error_db(tmp_path / "a.csv", table("frequency_ghz,magnitude_db\n", GHZ, DB), "minimum phase") < -45


def test_four_files_serve_four_paths_from_beside_the_design(tmp_path):
    for index in range(4):
        phase_deg = np.angle(driver(GHZ, 6.4 + 0.002 * index), deg=True)
        (tmp_path / f"{index}.csv").write_text(table("frequency_ghz,magnitude_db,phase_deg\n", GHZ, DB, phase_deg))
    (tmp_path / "link.toml").write_text('[transmitter]\n[front_end]\nresponse = ["0.csv", "1.csv", "2.csv", "3.csv"]')
    delays_ps = paths_of(load_design(tmp_path / "link.toml")).delays_symbols * 1e3 / 32
    assert delays_ps == pytest.approx([-3, -1, 1, 3], abs=0.01)


HEAD = "frequency_ghz,magnitude_db\n"
REFUSED = {
    "short.csv": (table(HEAD, GHZ[:120], DB[:120]), "ends at 11.9.*inside the signal's band"),
    "high.csv": (table(HEAD, GHZ[100:], DB[100:]), "starts at 10"),
    "inverse.csv": (table(HEAD, GHZ, np.where(GHZ < 20, -DB, -2000)), "inverse response"),
    "unit.csv": (table("frequency,magnitude_db\n", GHZ * 1e3, DB), "no clear unit of frequency"),
    "ratio.csv": (table("frequency_ghz,magnitude\n", GHZ, abs(H)), "no clear unit of magnitude"),
    "angle.csv": (table("frequency_ghz,magnitude_db,phase\n", GHZ, DB, -GHZ / 20), "no clear unit of phase"),
    "many.csv": (table("frequency_ghz,xi_db,xq_db\n", GHZ, DB, DB), "more than one column"),
    "nan.csv": (table(HEAD, GHZ, np.where(GHZ < 20, DB, np.nan)), "not a finite number"),
    "text.csv": (
        table(HEAD + "n/a,0\n", GHZ, DB).replace("\n", ",1\n").replace("db,1", "db,x"),
        "line 2: 'n/a' is not a number",
    ),
    "empty.csv": ("", "no rows"),
    "one.s1p": (table("# GHz S MA R 50\n", GHZ, abs(H), DEG, between=" "), "1 port"),
    "cut.s2p": (FILES["two.s2p"][0][:-9], "not a whole Touchstone file"),
    "silent.s2p": (touchstone("", network(2, {(2, 1): 1})), "no option line"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_not_a_paths_response_is_refused_with_the_cause(name, tmp_path):
    text, words = REFUSED[name]
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=words):
        load_design("transmitter", [f"front_end.response={tmp_path / name}"])


@pytest.mark.parametrize(
    ("columns", "words"), [((-DB, 0 * DEG), "as an inverse response does"), ((DB, 360 * GHZ * 0.5), "other convention")]
)
def test_a_likely_mistake_of_sign_is_read_with_a_warning(columns, words, tmp_path):
    (tmp_path / "a.csv").write_text(table("frequency_ghz,magnitude_db,phase_deg\n", GHZ, *columns))
    with pytest.warns(InputWarning, match=words):
        load_design("transmitter", [f"front_end.response={tmp_path / 'a.csv'}"])
