-- The twin of stage.v.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity stage is
  port (
    clk, rst, withdraws, changes : in std_logic;

    s_tdata                  : in  unsigned(15 downto 0);
    s_tkeep                  : in  std_logic_vector(1 downto 0);
    s_tlast, s_tid, s_tvalid : in  std_logic;
    s_tready                 : out std_logic;
    m_tdata                  : out unsigned(15 downto 0) := (others => '0');
    m_tkeep                  : out std_logic_vector(1 downto 0) := "00";
    m_tlast, m_tid, m_tvalid : out std_logic := '0';
    m_tready                 : in  std_logic;

    in_data                                                  : in  std_logic_vector(15 downto 0);
    in_empty, in_startofpacket, in_endofpacket, in_valid     : in  std_logic;
    in_ready                                                 : out std_logic;
    out_data                                                 : out std_logic_vector(15 downto 0);
    out_empty, out_startofpacket, out_endofpacket, out_valid : out std_logic;
    out_ready                                                : in  std_logic);
end;

architecture rtl of stage is
begin
  s_tready <= not m_tvalid or m_tready;

  process (clk) begin
    if rising_edge(clk) then
      if rst then
        m_tvalid <= '0';
      elsif s_tready then
        m_tdata  <= s_tdata;
        m_tkeep  <= s_tkeep;
        m_tlast  <= s_tlast;
        m_tid    <= s_tid;
        m_tvalid <= s_tvalid;
      else
        m_tdata  <= m_tdata + changes;
        m_tvalid <= not withdraws;
      end if;
    end if;
  end process;

  out_data          <= in_data;
  out_empty         <= in_empty;
  out_startofpacket <= in_startofpacket;
  out_endofpacket   <= in_endofpacket;
  out_valid         <= in_valid;
  in_ready          <= out_ready;
end;
