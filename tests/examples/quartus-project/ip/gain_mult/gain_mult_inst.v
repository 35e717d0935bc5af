gain_mult gain_mult_inst (.dataa(dataa_sig), .datab(datab_sig), .result(result_sig));
