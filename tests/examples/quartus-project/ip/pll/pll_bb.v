module pll (areset, inclk0, c0, locked);
  input areset;
  input inclk0;
  output c0;
  output locked;
endmodule
