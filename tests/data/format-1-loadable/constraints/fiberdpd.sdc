# For building fiberdpd alone. In a project, aclk takes the project's own clock: leave this file out.
# The line rate needs 32000 MHz; the constraints ask for 500 MHz, so a board needs more lanes.
create_clock -name aclk -period 2.000 [get_ports aclk]
