"""The kernels: overlap integrals of dispersed pulses along the link, which weigh each product of symbols.

They depend on the link and the pulse alone, and the schemes turn them into tables. Read `quadrature.py` first, which
integrates along the link. `rrc.py` uses it for the real pulse, and `gaussian.py` for the paper's pulse.
"""
