"""The front end: the four analogue paths, XI, XQ, YI and YQ, between the DAC's codes and the light.

Each path is a linear filter followed by the modulator's sine. This package models them in floating point, from the
keys of [front_end], and works out what undoes them. docs/transmitter.md describes the model. Read in this order:

    paths.py          the linear frequency response of each path
    light.py          the light that a period of the DAC's samples gives
    correction.py     the inverse filters, the cubics against the sine, and the best drive level
    minimum_phase.py  a phase for a response that was measured as a magnitude alone
"""
