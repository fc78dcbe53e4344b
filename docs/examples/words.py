"""A look at the rounded words inside a core: their bits, their range, and the noise that each of them adds."""

import numpy as np

from fiberdpd.luts import fit_design
from fiberdpd.model import load_design

design = load_design("pyramid-small", ["link.spans=3", "predistorter.luts_per_lane=2200"])
fit = fit_design(design)
levels = fit.model.alphabet.draw(8192, seed=1)
words = fit.model.datapath_words(levels, periodic=True, float_model=fit.float_model)

# One word, symbol by symbol. In the Verilog, it is correction_xi_lane0, correction_xi_lane1 and so on.
word = words["correction_xi"]
print(f"{word.name} is {word.value.dtype}, and {word.key} sets its width.")
for index in range(4):
    value = word.value[index]
    print(f"symbol {index}: {value.bin()} = {value():+.4f}, and {word.floating[index]:+.4f} in floating point")

# Every word: how much of its range it uses, how often it saturates, and the noise of its own rounding and saturation.
print(f"\n{'word':<28} format rms_over_full_scale saturated_percent noise_lsb")
for word in words.values():
    last_place = 2.0**-word.format.fraction_bits
    word_format = f"s{word.format.bits}.{word.format.fraction_bits}"
    rms_over_full_scale = np.sqrt(np.mean(word.exact**2)) / (-word.format.lowest * last_place)
    saturated_percent = 100 * word.saturated.mean()
    noise_lsb = np.sqrt(np.mean(word.error**2)) / last_place
    print(f"{word.name:<28} {word_format:>6} {rms_over_full_scale:19.2f} {saturated_percent:17.2f} {noise_lsb:9.2f}")
