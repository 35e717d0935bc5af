import { integer, type Refuse, type Resolved, text } from "./parameters.js";

/** The parameters that the ECC encoder and decoder have alike. */
export const ECC_PARAMETERS = {
  /** The width of the data. */
  width_dataword: integer(8, 2, 64),
  /** The width of the code word, which the width of the data fixes. */
  width_codeword: integer(13),
  intended_device_family: text("unused"),
  lpm_hint: text("unused"),
};

export function checkCodeWidth(p: Resolved<typeof ECC_PARAMETERS>, refuse: Refuse<typeof ECC_PARAMETERS>): void {
  const width = new HammingCode(p.width_dataword).codeWidth;
  if (p.width_codeword !== width) refuse("width_codeword", `${width} when width_dataword is ${p.width_dataword}`);
}

/** An extended Hamming code. From the low end, a word holds the data, the check bits, and a bit for even parity. */
export class HammingCode {
  /** For each data bit, the check bits that it feeds: the integers from 3 up that are not powers of two. */
  readonly positions: readonly number[];
  readonly codeWidth: number;

  constructor(dataWidth: number) {
    const positions: number[] = [];
    for (let position = 3; positions.length < dataWidth; position++) {
      if (!hasAtMostOneBit(position)) positions.push(position);
    }
    this.positions = positions;
    this.codeWidth = dataWidth + positions[dataWidth - 1].toString(2).length + 1;
  }

  checkBitsOf(data: bigint): number {
    return this.positions.reduce((check, position, bit) => ((data >> BigInt(bit)) & 1n ? check ^ position : check), 0);
  }
}

export function hasAtMostOneBit(value: number): boolean {
  return (value & (value - 1)) === 0;
}

export function hasOddParity(word: bigint): boolean {
  return word.toString(2).replaceAll("0", "").length % 2 === 1;
}
