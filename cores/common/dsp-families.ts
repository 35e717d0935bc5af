import type { Parameter } from "./parameters.js";

/** Device families, grouped by the multiplier hardware that decides what a core can do on them. */
const GROUPS = {
  cyclone: ["Cyclone II", "Cyclone III", "Cyclone III LS", "Cyclone IV E", "Cyclone IV GX", "Cyclone 10 LP", "MAX 10"],
  stratix4: ["Stratix III", "Stratix IV", "Arria II GX", "Arria II GZ"],
  stratix2: ["Stratix II", "Stratix II GX", "Arria GX", "HardCopy II"],
  older: ["Stratix", "Stratix GX", "Cyclone", "MAX II", "MAX V"],
} as const;

export type FamilyGroup = keyof typeof GROUPS;
/** Editors offer the usual spellings, but case and spaces do not matter. */
export type Family = (typeof GROUPS)[FamilyGroup][number] | (string & {});

export const DEVICE_FAMILY: Parameter<Family> = {
  default: "Stratix",
  legal: `one of ${familiesIn("cyclone", "stratix4", "stratix2", "older")}`,
  accepts: (value) => typeof value === "string" && groupOf({ intended_device_family: value }) !== undefined,
};

export function groupOf(p: { readonly intended_device_family: Family }): FamilyGroup | undefined {
  const bare = (family: string): string => family.replaceAll(" ", "").toUpperCase();
  const wanted = bare(p.intended_device_family);
  return (Object.keys(GROUPS) as FamilyGroup[]).find((group) => GROUPS[group].some((name) => bare(name) === wanted));
}

/** The families of these groups, as a list for a message. */
export function familiesIn(...groups: FamilyGroup[]): string {
  return groups.flatMap((group) => GROUPS[group].map((family) => `"${family}"`)).join(", ");
}
