set_location_assignment PIN_R8 -to CLOCK_50
set_location_assignment PIN_J15 -to reset_n
set_location_assignment PIN_M1 -to gain[0]
set_instance_assignment -name IO_STANDARD "3.3-V LVTTL" -to sample[*]
