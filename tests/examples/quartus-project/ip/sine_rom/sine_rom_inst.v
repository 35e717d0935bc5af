sine_rom sine_rom_inst (.address(address_sig), .clock(clock_sig), .q(q_sig));
