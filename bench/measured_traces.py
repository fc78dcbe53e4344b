"""Our receiver on three traces from a real lab, with QAMpy's own beside it: a table of docs/results.md.

python bench/measured_traces.py [PYTHON]

The traces are by Jochen Schröder, Mikael Mazur and Zonglong He, from the source distribution of QAMpy 0.5.1
(doi:10.5281/zenodo.1195720), under the GPL. They are downloaded to a scratch folder. PYTHON is an interpreter that has
`qampy==0.5.1`, which compiles with `numpy==1.23.5`, `pythran==0.12.2` and `--no-build-isolation`. Without one,
only our figures are printed.
"""

import hashlib
import io
import subprocess
import sys
import tarfile
import tempfile
import urllib.request
from pathlib import Path

import numpy as np

from fiberdpd.model import load_design, measure, read_symbols, read_trace, snr_db

SOURCE = (
    "https://files.pythonhosted.org/packages/c5/f1/6a88b36569d83d3156aac45a88a19de84aada4d5370d8b7ad74838908863/"
    "qampy-0.5.1.tar.gz"
)
SHA256 = "46361940fb903eecc9a65a919ca29a2f63c55d4ffa04ca10c04f0afc6f19872a"
SYMBOLS = "20GBaud_SRRC0P05_64QAM_PRBS15.mat"
SIGNAL = ["signal.baud_gbd=20", "signal.roll_off=0.05", "signal.modulation=64qam"]
SETTLED_SYMBOLS = 100_000  # left to QAMpy's blind equaliser before it is judged

# With the settings of its authors' script for these files: a blind equaliser, on the first million samples.
THEIRS = """
import sys, numpy, scipy.io
from qampy import equalisation, helpers, signals

trace, symbols, result = sys.argv[1:]
held = scipy.io.loadmat(trace)
channels = [held[f"CH{number}"].ravel()[:1_000_000].astype(float) for number in (1, 2, 3, 4)]
fields = helpers.normalise_and_center(numpy.array([channels[0] + 1j * channels[1], channels[2] + 1j * channels[3]]))
sent = numpy.tile(scipy.io.loadmat(symbols)["X_Symbs"].ravel(), (2, 1))
signal = signals.SignalQAMGrayCoded.from_symbol_array(sent, M=64, fb=20e9).recreate_from_np_array(fields, fs=50e9)
signal = signal.resample(40e9, beta=0.05, renormalise=True)
equalised = equalisation.dual_mode_equalisation(
    signal, (6e-4, 6e-4), 51, methods=("mcma", "sbd"), adaptive_stepsize=(True, True)
)[0]
numpy.save(result, helpers.normalise_and_center(equalised))
"""


def download(folder: Path) -> None:
    with urllib.request.urlopen(SOURCE) as response:
        packed = response.read()
    if hashlib.sha256(packed).hexdigest() != SHA256:
        sys.exit("the download is not QAMpy 0.5.1")
    with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
        for member in archive:
            if "/Scripts/data/" in member.name and (file := archive.extractfile(member)):
                (folder / Path(member.name).name).write_bytes(file.read())


def their_snr_db(python: str, trace: Path, sent: np.ndarray) -> float:
    """By our definition."""
    result = trace.with_suffix(".npy")
    subprocess.run([python, "-c", THEIRS, trace, trace.with_name(SYMBOLS), result], check=True, capture_output=True)
    noises = []
    for received in np.load(result)[:, SETTLED_SYMBOLS:-1000]:
        likeness = np.fft.ifft(np.fft.fft(received[: len(sent)]) * np.fft.fft(sent).conj())
        played = sent[(np.arange(len(received)) - np.abs(likeness).argmax()) % len(sent)]
        noises.append(10 ** (-snr_db(received, played) / 10))
    return -10 * np.log10(np.mean(noises))


if __name__ == "__main__":
    design = load_design("pyramid-small", SIGNAL)
    with tempfile.TemporaryDirectory() as scratch:
        download(folder := Path(scratch))
        sent = read_symbols(folder / SYMBOLS, "64qam", variable="X_Symbs", polarisation="copy").levels()
        for path in sorted(folder.glob("OSNRLoading*.mat")):
            ours = measure(design, sent, read_trace(path, 50), back_to_back=True).quality
            theirs = f"{their_snr_db(sys.argv[1], path, sent[:, 0]):.2f}" if sys.argv[1:] else "–"
            figures = f"{ours.snr_db:.2f} ± {ours.snr_db_ci:.2f} | {ours.ber:.1e} | {ours.gmi_bits:.2f}"
            print(f"| {path.stem} | {figures} | {theirs} |", flush=True)
