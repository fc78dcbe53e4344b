# The paths between the two clocks of fiberdpd. For any project:
#   read_xdc -ref fiberdpd fiberdpd_crossing.xdc
# A word must arrive before its flag has passed two registers, so each path gets one period of the faster clock.
# Do not put the clocks in set_clock_groups, and set no false path between them: either would override this (UG903).
set_max_delay -datapath_only -from [get_cells {crossing/to_stream_*_reg*}] -to [get_cells {crossing/from_bus_*_reg*}] 0.062
set_max_delay -datapath_only -from [get_cells {crossing/to_bus_*_reg*}] -to [get_cells {crossing/from_stream_*_reg*}] 0.062
