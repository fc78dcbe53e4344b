"""A least-squares butterfly equaliser: a real 4 × 4 FIR filter at two samples per symbol.

It is the best linear receiver for a transmitter whose front end is not equalised. Since it is real, it can also undo
differences between I and Q.

It reaches at most 10 symbols to either side. A precompensation spreads a mismatch of I and Q further than that, so a
longer equaliser could do better.
"""

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components, from_components

# The taps reach this far to each side. A longer filter undoes longer responses, but its fit adds more noise.
_MAX_REACH_SYMBOLS = 10
_BLOCK_SYMBOLS_PER_REACH = 512  # a short block gets a shorter filter: one symbol of reach for every so many
_FOLDS = 8  # more folds train on more of the block, but each needs a solve
_MAX_TRAINING_SYMBOLS = 2**15  # over all folds; more would take longer, and not improve the taps
_RIDGE = 1e-4  # over the mean input power: more biases the taps, and less lets nearly dependent inputs inflate them


def butterfly_equalise(on_time: Symbols, half_later: Symbols, sent: Symbols) -> Symbols:
    """Equalise one period of one carrier, by cross-validated ridge regression.

    The block is cut into folds, and each fold is filtered by taps that were fitted to the other folds. So the filter
    cannot fit the noise of the symbols that it outputs.

    Args:
        on_time: The matched filter's output at the symbol instants, N × 2 complex.
        half_later: Its output half a symbol later, N × 2 complex.
        sent: The symbols that were sent, N × 2 complex.

    Returns:
        N × 2 complex, at the scale of `sent`.
    """
    samples = np.hstack([components(on_time), components(half_later)])
    targets = components(sent)
    reach = min(_MAX_REACH_SYMBOLS, len(sent) // _BLOCK_SYMBOLS_PER_REACH)

    def filter_inputs(rows: Array) -> Array:
        """Return, for each of these symbols, one row of all the samples within the filter's reach."""
        nearby_rows = (rows[:, None] + np.arange(-reach, reach + 1)) % len(samples)
        return samples[nearby_rows].reshape(len(rows), -1)

    # Each fold's share of the normal equations.
    folds = np.array_split(np.arange(len(sent)), _FOLDS)
    grams, correlations = [], []
    for rows in folds:
        training_rows = rows[: _MAX_TRAINING_SYMBOLS // _FOLDS]
        inputs = filter_inputs(training_rows)
        grams.append(inputs.T @ inputs)
        correlations.append(inputs.T @ targets[training_rows])

    outputs = np.empty(targets.shape)
    for rows, fold_gram, fold_correlation in zip(folds, grams, correlations, strict=True):
        gram = sum(grams) - fold_gram
        gram += _RIDGE * gram.diagonal().mean() * np.eye(len(gram))
        taps = np.linalg.lstsq(gram, sum(correlations) - fold_correlation)[0]
        outputs[rows] = filter_inputs(rows) @ taps
    return from_components(outputs)
