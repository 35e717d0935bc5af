import type { Instance, Step } from "./netlist.js";

/** An instance at one place in the hierarchy. A module that is used twice has two for each instance in it. */
export interface Site {
  readonly instance: Instance;
  readonly path: readonly Step[];
  readonly parent?: Site;
}

/** These instances of the wrapper, and all that is below them. */
export function sitesOf(tops: readonly Instance[]): Site[] {
  const sites: Site[] = tops.map((instance) => ({ instance, path: instance.path }));
  for (const parent of sites) {
    for (const instance of parent.instance.module.instances) {
      sites.push({ instance, path: [...parent.path, ...instance.path], parent });
    }
  }
  return sites;
}
