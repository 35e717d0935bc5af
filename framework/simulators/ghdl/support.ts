/** The arrays of `std_logic` that a port may be, each with the word by which `describe` tells of it. */
const VECTORS = [
  ["std_ulogic_vector", "unsigned"],
  ["ieee.numeric_std.unsigned", "unsigned"],
  ["ieee.numeric_std.signed", "signed"],
  ["ieee.std_logic_arith.unsigned", "unsigned"],
  ["ieee.std_logic_arith.signed", "signed"],
];

type Subprogram = readonly [declaration: string, body: string];

/**
 * The package that the wrappers use. GHDL's choice among the overloads of `describe` and `show` tells the type of a port
 * or a generic, and where it finds none, that type is not supported.
 */
export function supportPackage(standard: string): string {
  // From 2008 on, this is only a subtype.
  const vectors = standard === "08" ? VECTORS : [["std_logic_vector", "unsigned"], ...VECTORS];
  const describe = (type: string, bounds: string, text: string): Subprogram => [
    `function describe(value : ${type}; first, last : ${bounds}) return string`,
    `begin return ${text};`,
  ];
  const show = (type: string, text: string): Subprogram => [
    `function show(value : ${type}) return string`,
    `begin return ${text};`,
  ];
  const bounds = `" " & integer'image(first) & " " & integer'image(last) & " "`;
  const subprograms: Subprogram[] = [
    ["procedure tell(text : string)", "variable row : line; begin write(row, text); writeline(output, row);"],
    [
      "function spell(bits : std_logic_vector) return string",
      `variable text : string(1 to bits'length); variable place : natural := 0;
      begin
        for index in bits'range loop
          place := place + 1;
          if to_x01(bits(index)) = '1' then text(place) := '1'; else text(place) := '0'; end if;
        end loop;
        return text;`,
    ],
    [
      "function fit(number : std_logic_vector; room : bit_vector) return std_logic_vector",
      `constant whole : signed(number'length - 1 downto 0) := signed(number);
      constant wide : signed(room'length downto 0) := resize(whole, room'length + 1);
      begin
        assert wide = whole and (wide(room'length) = '0' or wide(room'length - 1) = '1')
          report "posedge: " & spell(number) & " does not fit " & integer'image(room'length) & " bits" severity failure;
        return std_logic_vector(wide(room'length - 1 downto 0));`,
    ],
    [
      "function known(bits : std_logic_vector; name : string) return std_logic_vector",
      `begin assert not is_x(bits) report "posedge: " & name & " has a type without x and z" severity failure; return bits;`,
    ],
    [
      "function within(number : signed; low, high : integer; name : string) return integer",
      `begin
        assert number >= low and number <= high report "posedge: " & name & " must be " & integer'image(low) & " to " &
          integer'image(high) & ", not " & integer'image(to_integer(number)) severity failure;
        return to_integer(number);`,
    ],
    [
      "function drive(value, mask : std_logic_vector) return std_logic_vector",
      `variable bits : std_logic_vector(value'range) := value;
      begin for index in bits'range loop if mask(index) /= '1' then bits(index) := 'Z'; end if; end loop; return bits;`,
    ],
    describe("std_ulogic", "std_ulogic", `"logic 0 0 " & spell((0 => value))`),
    describe("bit", "bit", `"bit 0 0 " & integer'image(bit'pos(value))`),
    describe("boolean", "boolean", `"boolean 0 0 " & integer'image(boolean'pos(value))`),
    describe("integer", "integer", `"integer" & ${bounds} & integer'image(value)`),
    describe("bit_vector", "integer", `"bits" & ${bounds} & spell(to_stdlogicvector(value))`),
    ...vectors.map(([type, word]) =>
      describe(type, "integer", `"${word}" & ${bounds} & spell(std_logic_vector(value))`),
    ),
    show("integer", `"integer " & integer'image(value)`),
    show("real", `"real " & real'image(value)`),
    show("boolean", `"integer " & integer'image(boolean'pos(value))`),
    show("std_ulogic", `"unsigned " & spell((0 => value))`),
    ...vectors.map(([type, word]) => show(type, `"${word} " & spell(std_logic_vector(value))`)),
    [
      "function show(value : string) return string",
      `begin
        if value'length = 0 then return "string"; end if;
        return show(value(value'low to value'high - 1)) & " " & integer'image(character'pos(value(value'high)));`,
    ],
  ];
  return [
    "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use std.textio.all;",
    "package posedge_support is",
    ...subprograms.map(([declaration]) => `  ${declaration};`),
    "end;",
    "package body posedge_support is",
    ...subprograms.map(([declaration, body]) => `  ${declaration} is\n      ${body}\n  end;`),
    "end;",
  ].join("\n");
}
