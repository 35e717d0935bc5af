/** Device families, grouped by how their memory blocks behave. */
const GROUPS = {
  stratix2: ["Stratix II", "Stratix II GX", "Arria GX", "HardCopy II", "Cyclone II"],
  cyclone3: ["Cyclone III", "Cyclone III LS", "Cyclone IV", "Cyclone IV E", "Cyclone IV GX", "Cyclone 10 LP", "MAX 10"],
  stratix3: ["Stratix III", "Stratix IV", "Arria II GX", "Arria II GZ", "HardCopy III", "HardCopy IV"],
  stratix5: ["Cyclone V", "Arria V", "Arria V GZ", "Stratix V", "Arria 10", "Stratix 10"],
};

export interface MemoryFamily {
  /** A name that is in no other group counts as `"stratix"`. */
  readonly group: keyof typeof GROUPS | "stratix";
  /** Whether it comes before Cyclone III and Stratix III. */
  readonly isEarly: boolean;
  readonly isCyclone: boolean;
  readonly hasMlabs: boolean;
}

/** Case and spaces do not matter. */
export function memoryFamilyOf(name: string): MemoryFamily {
  const bare = (family: string): string => family.replaceAll(" ", "").toUpperCase();
  const groups = Object.keys(GROUPS) as (keyof typeof GROUPS)[];
  const group = groups.find((key) => GROUPS[key].map(bare).includes(bare(name))) ?? "stratix";
  return {
    group,
    isEarly: group === "stratix" || group === "stratix2",
    isCyclone: group === "cyclone3" || ["CYCLONE", "CYCLONEII"].includes(bare(name)),
    hasMlabs: group === "stratix3" || group === "stratix5",
  };
}
