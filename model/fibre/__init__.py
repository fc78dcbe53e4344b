"""The simulated link: a split-step fibre channel, with an ideal transmitter and receiver around it.

It is the reference against which every gain is measured. Read the files in this order:

1. `transceiver` takes symbols through the whole link. `samples` is its input, and `pulse` its pulse shaping.
2. `channel` takes a spectrum through the spans, and `steps` chooses where the split steps lie.
3. `stepping` carries out those steps, with the FFTs of `fft_plans` and the compiled loops of `channel_kernels` and
   `transform_kernels`.
4. `neighbours` gives the noise from other WDM channels, in closed form.
5. `impairments`, `butterfly` and `equaliser` add the faults of real equipment, and the receivers that cope with them.
"""
