"""An offline, data-aided coherent receiver, which turns a scope's trace into symbols and figures of merit.

It knows the *pattern*, the symbols that were played in a loop, and uses them as the training sequence of every step.
`docs/simulation.md` describes it for users. Start with `measurement` and `locking`, which call the rest in this order:

1. Files. `trace` holds the samples, `trace_reader` opens them and `trace_writer` saves them. The other `trace_*` files
   and `long_matlab` know the formats. `played` reads a generator's waveform with the same code.
2. Shared parts. `pattern` is the reference waveform, `lock` holds the synchronisation parameters, `field` resamples
   the trace, and `fourier` has the chirp-z transform and two estimators.
3. Checks that need no pattern: `inspection` and `spectrum`.
4. Acquisition, led by `acquisition`. `search` does frame synchronisation, with coarse estimates of the frequency offset
   and the chromatic dispersion. `channel_estimate` refines them, `mismatch` estimates the receiver's IQ imbalance and
   skews, and `clock` does timing recovery. `diagnosis` explains a failure.
5. The choice of the samples to measure: `cells`, `presence` and `stretches`.
6. Demodulation, led by `blocks`: the matched filter, the MIMO equaliser in `equaliser`, and carrier phase recovery in
   `phase`. `kerr` keeps the nonlinear phase noise out of that recovery.

Two files stand beside this chain. `identification` measures the transmitter's four analogue paths, with the help of
`path_response`. `synchronise` aligns symbols that a receiver has already recovered.

Unless a name or a comment says otherwise, these conventions hold:

- A *sample* is an index into the trace. A *time* is a position in the pattern, in symbols of all subcarriers together.
- A frequency in *bauds* is in units of the total symbol rate.
- A *spread* is chromatic dispersion, as the group delay in symbols across one baud. Its sign is that of β₂.
- A *channel* is one of the scope's four real inputs: XI, XQ, YI and YQ.
- The *wiring* is the receiver's skews, IQ imbalance and conjugation. A *lock* adds the timing, the frequency offset and
  the dispersion.
- A *probe* is a few thousand symbols of the trace, from which one channel estimate is made.
- A field's *mirror image* is its complex conjugate, whose spectrum is reversed. A real channel holds both.
- *Levels* are symbols that are scaled so that square QAM lies on the odd integers.
"""
