"""Run our receiver and QAMpy's on three traces from a real lab, for "The receiver" in docs/results.md.

    python bench/measured_traces.py [PYTHON]

The traces are by Jochen Schröder, Mikael Mazur and Zonglong He, from the source distribution of QAMpy 0.5.1
(doi:10.5281/zenodo.1195720), under the GPL. They are downloaded to a scratch folder. PYTHON is an interpreter that has
`qampy==0.5.1`, which compiles with `numpy==1.23.5`, `pythran==0.12.2` and `--no-build-isolation`. Without one,
only our figures are printed.

The traces are back to back, of 64QAM at 20 GBd, at 50 GSa/s. They have WDM neighbours, and Y is a delayed copy of X.
Our receiver knows the symbols, and takes all 5 million samples. QAMpy's is a blind equaliser with no phase tracker, on
the first million, and we compute its SNR by our definition. So the two figures do not rank the libraries.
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

ARCHIVE_URL = (
    "https://files.pythonhosted.org/packages/c5/f1/6a88b36569d83d3156aac45a88a19de84aada4d5370d8b7ad74838908863/"
    "qampy-0.5.1.tar.gz"
)
ARCHIVE_SHA256 = "46361940fb903eecc9a65a919ca29a2f63c55d4ffa04ca10c04f0afc6f19872a"
SYMBOL_FILE = "20GBaud_SRRC0P05_64QAM_PRBS15.mat"
SIGNAL_OVERRIDES = ["signal.baud_gbd=20", "signal.roll_off=0.05", "signal.modulation=64qam"]
SAMPLE_RATE_GSA = 50
# QAMpy's SNR leaves out so many symbols at the start, where its blind equaliser converges, and at the end.
SETTLING_SYMBOLS = 100_000
END_SYMBOLS = 1000

# QAMpy's receiver, with the settings of its authors' script for these files: a blind equaliser, on the first million
# samples. It saves 2 × N complex symbols.
QAMPY_SCRIPT = """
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


def download_traces(folder: Path) -> None:
    """Download QAMpy's source distribution, and unpack its data files into a folder."""
    with urllib.request.urlopen(ARCHIVE_URL) as response:
        archive_bytes = response.read()
    if hashlib.sha256(archive_bytes).hexdigest() != ARCHIVE_SHA256:
        sys.exit("the download is not QAMpy 0.5.1")
    with tarfile.open(fileobj=io.BytesIO(archive_bytes)) as archive:
        for member in archive:
            file = archive.extractfile(member) if "/Scripts/data/" in member.name else None
            if file:
                (folder / Path(member.name).name).write_bytes(file.read())


def qampy_snr_db(python: str, trace_path: Path, pattern: np.ndarray) -> float:
    """Run QAMpy's receiver on a trace, and return its SNR by our definition, over both polarisations.

    `pattern` is one period of the complex symbols that each polarisation repeats, with a delay that is not known.
    """
    result_path = trace_path.with_suffix(".npy")
    command: list[str | Path] = [python, "-c", QAMPY_SCRIPT, trace_path, trace_path.with_name(SYMBOL_FILE), result_path]
    subprocess.run(command, check=True, capture_output=True)
    noise_ratios = []
    for received in np.load(result_path)[:, SETTLING_SYMBOLS:-END_SYMBOLS]:
        correlation = np.fft.ifft(np.fft.fft(received[: len(pattern)]) * np.fft.fft(pattern).conj())
        delay_symbols = np.abs(correlation).argmax()
        sent = pattern[(np.arange(len(received)) - delay_symbols) % len(pattern)]
        noise_ratios.append(10 ** (-snr_db(received, sent) / 10))
    return -10 * np.log10(np.mean(noise_ratios))


def main(qampy_python: str | None) -> None:
    design = load_design("pyramid-small", SIGNAL_OVERRIDES)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        download_traces(folder)
        sent = read_symbols(folder / SYMBOL_FILE, "64qam", variable="X_Symbs", polarisation="copy").levels()
        for path in sorted(folder.glob("OSNRLoading*.mat")):
            quality = measure(design, sent, read_trace(path, SAMPLE_RATE_GSA), back_to_back=True).quality
            our_cells = f"{quality.snr_db:.2f} ± {quality.snr_db_ci:.2f} | {quality.ber:.1e} | {quality.gmi_bits:.2f}"
            qampy_cell = f"{qampy_snr_db(qampy_python, path, sent[:, 0]):.2f}" if qampy_python else "–"
            print(f"| {path.stem} | {our_cells} | {qampy_cell} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else None)
