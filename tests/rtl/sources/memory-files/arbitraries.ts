// Random memory files, each with the words that it was written from.
import fc from "fast-check";
import { END, record } from "./samples.js";

const RADIXES = { BIN: 2, OCT: 8, HEX: 16, DEC: 10, UNS: 10 };
const GAPS = [" ", " ", "\t", "\n", "\r\n", " -- é; END % \n", " % -- 0 : 1;\n % "];

const shapes = fc.record({ width: fc.integer({ min: 1, max: 100 }), depth: fc.integer({ min: 1, max: 40 }) });

/** Runs of values, which may overlap: a first and a last address, and the values to repeat between them. */
function runsIn({ width, depth }) {
  const address = fc.nat(depth - 1);
  const values = fc.array(fc.bigInt(0n, 2n ** BigInt(width) - 1n), { minLength: 1, maxLength: 4 });
  const run = fc.tuple(address, address, values).map(([one, other, list]) => {
    const [first, last] = [Math.min(one, other), Math.max(one, other)];
    return { first, last, values: list.slice(0, last - first + 1) };
  });
  return fc.array(run, { minLength: 1, maxLength: 8 });
}

const spread = ({ first, last, values }) =>
  Array.from({ length: last - first + 1 }, (_, at) => values[at % values.length]);

/** `write(shape, runs, choose)` gives the text, and `choose` picks one of a list. */
function filesOf(extension, write) {
  const choices = fc.array(fc.nat(1000), { minLength: 50, maxLength: 50 });
  return shapes.chain((shape) =>
    fc.tuple(runsIn(shape), choices).map(([runs, numbers]) => {
      let turn = 0;
      const choose = (list) => list[numbers[turn++ % numbers.length] % list.length];
      const words = Array(shape.depth).fill(0n);
      for (const run of runs) words.splice(run.first, run.last - run.first + 1, ...spread(run));
      const text = write(shape, runs, choose);
      return { extension, text: choose([text.toUpperCase(), text.toLowerCase()]), width: shape.width, words };
    }),
  );
}

export const mifFiles = filesOf("mif", ({ width, depth }, runs, choose) => {
  const [addressRadix, dataRadix] = [choose(Object.keys(RADIXES)), choose(Object.keys(RADIXES))];
  const address = (value) => value.toString(RADIXES[addressRadix]);
  const data = (value) =>
    (dataRadix === "DEC" ? choose([value, BigInt.asIntN(width, value)]) : value).toString(RADIXES[dataRadix]);
  const settings = Object.entries({ WIDTH: width, DEPTH: depth, ADDRESS_RADIX: addressRadix, DATA_RADIX: dataRadix });
  settings.push(...settings.splice(0, choose([0, 1, 2, 3])));
  const tokens = [
    ...settings.flatMap(([name, value]) =>
      value === "HEX" && choose([true, false]) ? [] : [name, "=", `${value}`, ";"],
    ),
    ...["CONTENT", "BEGIN"],
    ...runs.flatMap((run) =>
      choose([
        ["[", address(run.first), "..", address(run.last), "]", ":", ...run.values.map(data), ";"],
        [address(run.first), ":", ...spread(run).map(data), ";"],
      ]),
    ),
    ...["END", ";"],
  ];
  const mayTouch = (at) => !/\w$/.test(tokens[at]) || !/^[\w-]/.test(tokens[at + 1] ?? "");
  return tokens.map((token, at) => token + choose(mayTouch(at) ? ["", "", ...GAPS] : GAPS)).join("");
});

export const hexFiles = filesOf("hex", ({ width }, runs, choose) => {
  const bytes = Math.ceil(width / 8);
  const digitsOf = (value) => value.toString(16).padStart(2 * bytes, "0");
  // The first two records tell whether addresses count bytes.
  const step = choose([1, bytes]);
  const records = [record(0, digitsOf(0n)), record(step === 1 ? 0 : step, digitsOf(0n))];
  for (const run of runs) {
    const [words, count] = [spread(run), choose([1, 2, 16])];
    for (let at = 0; at < words.length; at += count) {
      const address = (run.first + at) * step;
      const segment = choose([0, address >> 4]);
      records.push(record(0, segment.toString(16).padStart(4, "0"), segment === 0 ? choose([2, 4]) : 2));
      records.push(
        record(
          address - 16 * segment,
          words
            .slice(at, at + count)
            .map(digitsOf)
            .join(""),
        ),
      );
    }
  }
  return [...records, END].join(choose(["", "\r\n"]));
});

export const datFiles = filesOf("dat", (_, runs, choose) =>
  runs
    .flatMap((run) => [`@${run.first.toString(16)}`, ...spread(run).map((value) => value.toString(16))])
    .map((token) => token + choose([" ", "\n", "\r\n", " // 1\n", " /* 2 */ "]))
    .join(""),
);
