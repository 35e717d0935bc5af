// What the tests of the ECC encoder and decoder share.

export const DATA_WIDTHS = Array.from({ length: 63 }, (_, index) => index + 2);

/** The two widths, by the guide's table of code words. */
export function eccWidths(width_dataword) {
  const added = 4 + [4, 11, 26, 57].filter((limit) => width_dataword > limit).length;
  return { width_dataword, width_codeword: width_dataword + added };
}

/** The widths on either side of each step in that table, with a pipeline that cycles from 0 to `deepest`. */
export function eccSweep(deepest) {
  const sets = [2, 4, 5, 11, 12, 26, 27, 57, 58, 64].map((width, index) => ({
    parameters: { ...eccWidths(width), lpm_pipeline: index % (deepest + 1) },
  }));
  return [{ parameters: {} }, ...sets, { parameters: { lpm_pipeline: 2 }, connect: ["data", "clock", "q"] }];
}
