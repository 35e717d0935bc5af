import * as cores from "posedge/cores";
import type { CoreFactory } from "../../cores/common/core.js";
import type { Modelled } from "../cores/multi-instance.js";

const SIGNED = { representation_a: "SIGNED", representation_b: "SIGNED" } as const;
/** The multiply-add cores have dozens of ports. With only those in use connected, their waveforms stay short. */
const DSP_PORTS = ["clock0", "ena0", "aclr3", "dataa", "datab", "result"] as const;

/** One configuration of each core, of the kind that a design would use. */
export const DEMO_CORES: readonly Modelled[] = [
  configure(cores.lpm_counter, { lpm_width: 8 }),
  configure(cores.lpm_divide, { lpm_widthn: 16, lpm_widthd: 8, lpm_nrepresentation: "SIGNED", lpm_pipeline: 2 }),
  configure(cores.lpm_mult, {
    lpm_widtha: 18,
    lpm_widthb: 18,
    lpm_widthp: 36,
    lpm_representation: "SIGNED",
    lpm_pipeline: 2,
  }),
  configure(cores.lpm_add_sub, { lpm_width: 32, lpm_pipeline: 1 }),
  configure(cores.lpm_compare, { lpm_width: 16, lpm_representation: "SIGNED", lpm_pipeline: 1 }),
  configure(cores.altsqrt, { width: 32, q_port_width: 16, r_port_width: 17, pipeline: 2 }),
  configure(cores.parallel_add, { width: 12, size: 4, widthr: 14, representation: "SIGNED", pipeline: 1 }),
  configure(cores.altecc_encoder, { width_dataword: 32, width_codeword: 39, lpm_pipeline: 1 }),
  configure(cores.altecc_decoder, { width_dataword: 32, width_codeword: 39, lpm_pipeline: 2 }),
  configure(cores.altmult_complex, { width_a: 16, width_b: 16, width_result: 33, pipeline: 3 }),
  configure(cores.altmemmult, { width_d: 8, width_c: 8, width_r: 16, coefficient0: "75", total_latency: 2 }),
  configure(cores.altmult_accum, { ...SIGNED, width_a: 16, width_b: 16, width_result: 34 }, [
    ...DSP_PORTS,
    "addnsub",
    "accum_sload",
    "overflow",
  ]),
  configure(cores.altmult_add, { ...SIGNED, number_of_multipliers: 4 }, [...DSP_PORTS, "addnsub1", "addnsub3"]),
  configure(
    cores.altera_mult_add,
    {
      ...SIGNED,
      number_of_multipliers: 2,
      width_a: 16,
      width_b: 16,
      width_c: 16,
      width_result: 44,
      preadder_mode: "INPUT",
      accumulator: "YES",
      output_register: "CLOCK0",
      output_aclr: "ACLR3",
    },
    [...DSP_PORTS, "datac", "accum_sload"],
  ),
];

function configure<Parameters extends Modelled["parameters"], Dut>(
  factory: CoreFactory<Partial<Parameters>, Dut>,
  parameters: NoInfer<Partial<Parameters>>,
  connect?: readonly (keyof Dut & string)[],
): Modelled {
  return { model: factory(parameters, { connect }).model, parameters: parameters as Parameters };
}
