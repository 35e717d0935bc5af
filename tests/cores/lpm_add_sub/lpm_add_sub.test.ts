import { expect } from "chai";
import { cosim, testbench } from "posedge";
import { lpm_add_sub } from "posedge/cores";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { combinations, law, REPRESENTATIONS } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const WITHOUT_CIN = ["dataa", "datab", "add_sub", "result", "cout", "overflow"];

describe("lpm_add_sub", () => {
  sweep(lpm_add_sub, [
    ...[
      {},
      ...combinations({
        lpm_width: [8],
        lpm_direction: ["ADD", "SUB", "DEFAULT"],
        lpm_representation: REPRESENTATIONS,
        lpm_pipeline: [1],
      }),
      ...combinations({ lpm_width: [32, 64, 256], lpm_representation: REPRESENTATIONS, lpm_pipeline: [3] }),
      { lpm_width: 33, lpm_pipeline: 9, lpm_hint: "CIN_USED=YES", one_input_is_constant: "YES", maximize_speed: 10 },
      { lpm_width: 5, lpm_hint: "ONE_INPUT_IS_CONSTANT=NO, CIN_USED = NO" },
    ].map((parameters) => ({ parameters })),
    { parameters: { lpm_width: 6, lpm_direction: "ADD" }, connect: WITHOUT_CIN },
    { parameters: { lpm_width: 6, lpm_direction: "SUB" }, connect: WITHOUT_CIN },
    { parameters: { lpm_width: 6, lpm_pipeline: 2 }, connect: ["dataa", "datab", "clock", "result"] },
  ]);
  agreesWithOwnRtl(lpm_add_sub, { parameters: { lpm_width: 12, lpm_hint: "CIN_USED=YES" }, connect: WITHOUT_CIN });
  agreesWithOwnRtl(lpm_add_sub, { parameters: { lpm_width: 12, lpm_direction: "SUB" } });

  law(
    "adds the operand or its complement",
    lpm_add_sub,
    ["dataa", "datab", "cin", "add_sub"],
    combinations({ lpm_width: [1, 4, 65, 256], lpm_representation: REPRESENTATIONS }),
    ({ dataa, datab, cin, add_sub, result, cout, overflow }, p) => {
      const top = (value) => value >> BigInt(p.lpm_width - 1);
      const b = add_sub.value ? datab.value : BigInt.asUintN(p.lpm_width, ~datab.value);
      expect((cout.value << BigInt(p.lpm_width)) + result.value).to.equal(dataa.value + b + cin.value);
      const wrongSign = top(dataa.value) === top(b) && top(result.value) !== top(b);
      const expected = p.lpm_representation === "SIGNED" ? wrongSign : cout.value === add_sub.value;
      expect(overflow.value === 1n).to.equal(expected);
    },
  );

  const alu = lpm_add_sub({ lpm_width: 8 });
  for (const [side, design] of Object.entries({ model: alu.model, RTL: alu.rtl, both: cosim(alu.model, alu.rtl) })) {
    it(
      `has cin follow the operation until it is written: ${side}`,
      testbench(design, async (dut, tb) => {
        const resultOf = async (inputs) => {
          for (const [name, value] of Object.entries(inputs)) dut[name].value = value;
          await tb.wait("1ns");
          return dut.result.toNumber();
        };
        expect(() => tb.clock(dut.add_sub, "10ns")).to.throw("Write cin");
        expect(await resultOf({ dataa: 5, datab: 3, add_sub: 0 })).to.equal(2);
        expect(await resultOf({ add_sub: 1 })).to.equal(8);
        expect(await resultOf({ cin: 0 })).to.equal(8);
        expect(await resultOf({ add_sub: 0 })).to.equal(1);
      }),
    );
  }

  for (const [title, core] of Object.entries({
    "cin is left out and add_sub is low": lpm_add_sub({ lpm_width: 8 }, { connect: WITHOUT_CIN }),
    'cin is never written and the direction is "SUB"': lpm_add_sub({ lpm_width: 8, lpm_direction: "SUB" }),
  })) {
    it(
      `gives a plain difference when ${title}`,
      testbench(core.model, async (dut, tb) => {
        dut.dataa.value = 5;
        dut.datab.value = 3;
        dut.add_sub.value = 0;
        await tb.settled();
        expect(dut.result.value).to.equal(2n);
      }),
    );
  }

  catchesFault(
    "a borrow that is not flagged as an overflow",
    lpm_add_sub,
    { parameters: { lpm_width: 8, lpm_representation: "UNSIGNED" } },
    { file: "lpm_add_sub/lpm_add_sub.v", find: "total[Top+1] == adds", replace: "total[Top+1] && adds" },
  );

  judgesAsItsRtl(lpm_add_sub);
  refuses(
    lpm_add_sub,
    { lpm_direction: "UP" },
    {
      model: 'lpm_direction must be one of "UNUSED", "ADD", "SUB", "DEFAULT", not "UP".',
      rtl: "lpm_direction must be ADD SUB DEFAULT or UNUSED",
    },
  );
});
