-- mac.v, in VHDL.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity mac is
  port (
    clock        : in  std_logic;
    dataa, datab : in  unsigned(15 downto 0);
    result       : out unsigned(39 downto 0) := (others => '0')
  );
end entity;

architecture rtl of mac is
  signal product : unsigned(31 downto 0) := (others => '0');
  signal sum     : unsigned(39 downto 0) := (others => '0');
begin
  process (clock)
  begin
    if rising_edge(clock) then
      product <= dataa * datab;
      sum     <= sum + product;
    end if;
  end process;

  result <= sum;
end architecture;
