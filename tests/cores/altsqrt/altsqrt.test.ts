import { expect } from "chai";
import { altsqrt } from "posedge/cores";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { law } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

function sized(width, pipeline = 0) {
  const q_port_width = Math.ceil(width / 2);
  return { width, q_port_width, r_port_width: q_port_width + 1, pipeline };
}

/** Perfect squares and the numbers just below them, where the remainder is least and greatest. */
function aroundSquares(parameters) {
  const radical = (random, width) => BigInt.asUintN(width, random.corner(width >> 1) ** 2n - random.bits(1));
  return { parameters, draw: { radical } };
}

describe("altsqrt", () => {
  sweep(altsqrt, [
    ...[
      {},
      sized(2, 1),
      sized(3, 5),
      sized(31, 2),
      sized(32, 16),
      sized(65, 3),
      { width: 9, q_port_width: 40, r_port_width: 70, pipeline: 1 },
    ].map((parameters) => ({ parameters })),
    aroundSquares(sized(64, 1)),
    aroundSquares(sized(127)),
    { parameters: sized(8, 2), connect: ["radical", "clk", "q"] },
    { parameters: sized(8, 1), connect: ["radical", "ena", "aclr", "remainder"] },
  ]);
  agreesWithOwnRtl(altsqrt, aroundSquares(sized(256, 2)));

  const checkRoot = ({ radical, q, remainder }) => {
    expect(q.value ** 2n + remainder.value).to.equal(radical.value);
    expect((q.value + 1n) ** 2n > radical.value, "the next square is too large").to.be.true;
  };
  const sizes = [1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 54, 129, 255].map((width) => sized(width));
  law("gives the greatest root", altsqrt, ["radical"], sizes, checkRoot);

  catchesFault("a remainder without its top bit", altsqrt, aroundSquares(sized(16)), {
    file: "altsqrt/altsqrt.v",
    find: "{root_d, rest_d}",
    replace: "{root_d, 1'b0, rest_d[RootWidth-1:0]}",
  });

  judgesAsItsRtl(altsqrt);
  refuses(
    altsqrt,
    { ...sized(9), r_port_width: 5 },
    {
      model: "r_port_width must be at least 6 when width is 9, not 5.",
      rtl: "r_port_width must be at least half of width rounded up plus 1",
    },
  );
  refuses(altsqrt, { width: 16 }, { model: "q_port_width must be at least 8 when width is 16, not 1." });
});
