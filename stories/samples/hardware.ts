export const hardware = {
  verilog: `\`timescale 1ns / 1ps

// Counts the turns of the wheel.
module turns #(parameter WIDTH = 8) (
    input  wire clk,
    input  wire reset,
    output reg [WIDTH-1:0] count
);
  always @(posedge clk) begin
    if (reset) count <= 8'h00;
    else count <= count + 1'b1;
  end

  initial $display("Counting to %0d", 2 ** WIDTH);
endmodule
`,

  vhdl: `library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

-- Counts the turns of the wheel.
entity turns is
  port (clk, reset : in std_logic; count : buffer unsigned(7 downto 0));
end entity;

architecture rtl of turns is
begin
  process (clk, reset)
  begin
    if reset = '1' then
      count <= x"00";
    elsif clk'event and clk = '1' then
      count <= count + 1;
    end if;
  end process;
end architecture;
`,
};
