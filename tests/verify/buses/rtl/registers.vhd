-- Four registers behind AXI4-Lite. Every output is 'U' until the reset, and the read data until the first read.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity registers is
  generic (FAULT : string := "none");
  port (
    clk, rst_n : in std_logic;
    S_AWADDR, S_ARADDR : in unsigned(3 downto 0);
    S_AWVALID, S_WVALID, S_BREADY, S_ARVALID, S_RREADY : in std_logic;
    S_WDATA : in std_logic_vector(31 downto 0);
    S_WSTRB : in std_logic_vector(3 downto 0);
    S_AWREADY, S_WREADY, S_BVALID, S_ARREADY, S_RVALID : out std_logic;
    S_RDATA : out std_logic_vector(31 downto 0));
end;

architecture rtl of registers is
  type word_array is array (0 to 3) of std_logic_vector(31 downto 0);
  signal words : word_array;
begin
  S_WREADY <= S_AWREADY;

  process (clk)
  begin
    if rising_edge(clk) then
      S_AWREADY <= S_AWVALID and S_WVALID and not S_AWREADY and not S_BVALID;
      S_ARREADY <= S_ARVALID and not S_ARREADY and not S_RVALID;
      if S_BREADY = '1' or FAULT = "response not held" then
        S_BVALID <= '0';
      end if;
      if S_RREADY = '1' then
        S_RVALID <= '0';
      end if;
      if S_AWREADY = '1' then
        S_BVALID <= '1';
        for lane in 0 to 3 loop
          if S_WSTRB(lane) = '1' then
            words(to_integer(S_AWADDR) / 4)(8 * lane + 7 downto 8 * lane) <= S_WDATA(8 * lane + 7 downto 8 * lane);
          end if;
        end loop;
      end if;
      if S_ARREADY = '1' then
        S_RVALID <= '1';
        S_RDATA <= words(to_integer(S_ARADDR) / 4);
      end if;
      if rst_n = '0' then
        S_AWREADY <= '0';
        S_ARREADY <= '0';
        S_BVALID <= '0';
        S_RVALID <= '0';
        if FAULT /= "words not reset" then
          words <= (others => (others => '0'));
        end if;
      end if;
    end if;
  end process;
end;
