"""The names of a response's columns decide what its numbers mean."""

import numpy as np
import pytest

from fiberdpd.model import InputError
from fiberdpd.model.files.responses import read_response

GHZ = np.arange(0, 40, 5.0)
DB = -GHZ / 10
DEG = -2 * GHZ
VOLTS = 10 ** (DB / 20)
WATTS = 10 ** (DB / 10)


def saved(folder, header, columns):
    np.savetxt(folder / "a.csv", np.transpose(columns), delimiter=",", header=header, comments="", encoding="utf-8")
    return folder / "a.csv"


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("Frequency (GHz),Insertion Loss (dB),Phase (deg)", (GHZ, -DB, DEG)),
        ("Frequency (GHz),IL (dB),Phase (deg)", (GHZ, DB, DEG)),  # S21 under that name, as data sheets print it
        ("Freq (GHz),Attenuation (dB),Phase lag (deg)", (GHZ, -DB, -DEG)),
        ("Frequency,Loss,Phase\nMHz,dB,rad", (1e3 * GHZ, -DB, np.radians(DEG))),
        ("Frequency (GHz),Power (linear),Phase (deg)", (GHZ, WATTS, DEG)),
        ("Frequency (GHz),Power (dBm),Phase (deg)", (GHZ, DB, DEG)),
        ("f/GHz,|S21|^2,arg(S21) [deg]", (GHZ, WATTS, DEG)),
        ("f/GHz,|H|,angle/°", (GHZ, VOLTS, DEG)),
        ("GHz,dB,deg", (GHZ, DB, DEG)),
        ('freq (GHz),"dB(S(2,1))","phase(S(2,1)) deg"', (GHZ, DB, DEG)),
        ("Freq (GHz),Return Loss (dB),Gain (dB),Phase (deg),Group Delay (ps)", (GHZ, GHZ, DB, DEG, GHZ)),
        (
            "!CSV A.01.01\nBEGIN CH1_DATA\nFreq(Hz),S11(DB),S11(DEG),S21(DB),S21(DEG),S12(DB),S12(DEG)",
            (1e9 * GHZ, DB - 9, 3 * DEG, DB, DEG, DB - 1, DEG),
        ),
        ("# S11 better than -15 dB\nfrequency_ghz,magnitude_db,phase_deg\n! FREQ UNIT Hz", (GHZ, DB, DEG)),
        ("Freq (GHz),VSWR,Normalized (dB),Phase without delay (deg)", (GHZ, GHZ, DB, DEG)),
        ("Frequency response of the driver\nFreqGHz,LogMag,PhaseDeg", (GHZ, DB, DEG)),
    ],
)
@pytest.mark.filterwarnings("error")
def test_each_name_gives_the_same_path(header, columns, tmp_path):
    np.testing.assert_allclose(read_response(saved(tmp_path, header, columns)), np.c_[GHZ, DB, DEG], atol=1e-3)


@pytest.mark.parametrize(
    ("header", "magnitude", "words"),
    [
        ("Frequency (GHz),S11 (dB),Phase (deg)", DB, r"S11 \(dB\).*names that we know.*S21"),
        ("Frequency (GHz),Return Loss (dB),Phase (deg)", -DB, "names that we know"),
        ("Frequency (GHz),Scd21 (dB),Phase (deg)", DB, "names that we know"),
        (",S22,S22\nFrequency (GHz),dB,deg", DB, "names that we know"),
        ("Frequency (GHz),Noise Figure (dB),Phase (deg)", DB, "names that we know"),
        ("Frequency (GHz),Input power (dBm),Phase (deg)", DB, "names that we know"),
        ("Frequency (GHz),Response (dB optical),Phase (deg)", DB, "no clear unit of magnitude"),
        ('f_mhz,s21_db,phase_deg\n"1,000",0.5,0', DB, "1,000, which may have a thousands separator"),
        ("Frequency (GHz),Gain (linear),Phase (deg)", VOLTS, "no clear unit of magnitude"),
        ("Frequency (GHz),Loss (linear),Phase (deg)", VOLTS, "no clear unit of magnitude"),
        ("frequency_ghz,magnitude_db", DB, "3 columns, which its header does not name"),
        ("frequency_ghz,magnitude_db,phase_deg\n-5,0", DB, "line 2 has 2 values where the others have 3"),
    ],
)
def test_a_column_whose_meaning_is_not_clear_is_refused(header, magnitude, words, tmp_path):
    with pytest.raises(InputError, match=words):
        read_response(saved(tmp_path, header, (GHZ, magnitude, DEG)))
