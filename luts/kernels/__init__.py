"""The kernels: overlap integrals of dispersed pulses along the link, which weigh each product of symbols.

They depend on the link and the pulse alone, and the schemes turn them into tables. Read `quadrature.py` first, which
integrates along the link. `rrc.py` uses it for the real pulse, and `gaussian.py` for the paper's pulse.
`listed.py` turns a list of triplets into a kernel and back, and `choice.py` takes a design's own list if it has one.
"""
