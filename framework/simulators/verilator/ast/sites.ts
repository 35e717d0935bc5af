import type { Instance, Step } from "./netlist.js";

/** An instance at one place in the hierarchy. A module that is used twice has two for each instance in it. */
export interface Site {
  readonly instance: Instance;
  readonly path: readonly Step[];
  readonly parent?: Site;
}

/** `top` and all that is below it. */
export function sitesOf(top: Instance): Site[] {
  const sites: Site[] = [{ instance: top, path: top.path }];
  for (const parent of sites) {
    for (const instance of parent.instance.module.instances) {
      sites.push({ instance, path: [...parent.path, ...instance.path], parent });
    }
  }
  return sites;
}
