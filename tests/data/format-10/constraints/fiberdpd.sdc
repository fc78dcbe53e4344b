# For building fiberdpd alone. In a project, the clocks are the project's own: leave this file out.
# 500 MHz, which reaches 0.5 of the 16 GBd; the line rate takes hardware.lanes = 32.
create_clock -name aclk -period 2.000 [get_ports aclk]

# Only paths from register to register are timed. Against a delay at a port, the clock tree's delay would count as skew.
