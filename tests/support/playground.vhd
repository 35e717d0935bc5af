-- The twin of playground.v.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity playground is
  port (
    clk, clk2, rst : in  std_logic;
    d              : in  std_logic_vector(7 downto 0);
    wide           : in  std_logic_vector(99 downto 0);
    q, q2          : out std_logic_vector(7 downto 0) := (others => '0');
    inverse        : out std_logic_vector(7 downto 0);
    count          : out unsigned(15 downto 0) := (others => '0');
    half           : out std_logic := '0';
    half_count     : out unsigned(7 downto 0) := (others => '0');
    wide_q         : out std_logic_vector(99 downto 0) := (others => '0');
    never          : out std_logic);
end;

architecture rtl of playground is
begin
  inverse    <= not d;
  never      <= '0';
  q          <= d when rising_edge(clk);
  half       <= not half when rising_edge(clk);
  wide_q     <= wide when rising_edge(clk);
  q2         <= q when rising_edge(clk2);
  half_count <= half_count + 1 when rising_edge(half);
  count      <= (others => '0') when rst = '1' else count + 1 when rising_edge(clk);
end;
