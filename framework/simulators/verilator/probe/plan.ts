import { suggest } from "../../../kernel/errors.js";
import { identifierOf } from "../../../rtl/literals.js";
import type { Parameters, WrapOptions } from "../../../rtl/top-options.js";
import type { BitsType } from "../../../rtl/top/declared.js";
import type { Header, Headers, InterfacePort } from "./headers.js";

/** One instance that the wrapper will have. */
export interface Planned {
  readonly name: string;
  readonly module: string;
  readonly parameters: Parameters;
  /** Absent until the sources have been read as text. */
  readonly header?: Header;
  /** The types of the parameters that are given arrays, once they are known. */
  readonly arrays?: ReadonlyMap<string, BitsType>;
  /** Present if it is for an interface port of the top. */
  readonly port?: InterfacePort & {
    /** For a port of the interface itself, the input that it is wired to. */
    readonly wires: Readonly<Record<string, string>>;
  };
}

/** The top comes first. Without `headers` it is taken to have no interface ports. */
export function planOf(
  { top, parameters = {}, interfaces = {}, otherTops = [] }: WrapOptions,
  headers?: Headers,
): Planned[] {
  const header = headers?.find(top);
  const ports = header?.interfacePorts ?? [];
  const names = ports.map(({ name }) => name);
  const wrong = header && Object.keys(interfaces).find((name) => !names.includes(name));
  if (wrong !== undefined) throw new Error(`${top} has no interface port "${wrong}". ${suggest(wrong, names)}`);
  const settingsOf = ({ name }: InterfacePort): Parameters => (Object.hasOwn(interfaces, name) ? interfaces[name] : {});
  return [
    { name: top, module: top, parameters, header },
    ...ports.map((port) => planInterface(top, port, settingsOf(port), headers as Headers)),
    ...[...new Set(otherTops)].filter((name) => name !== top).map(planOtherTop),
  ];
}

export function planOtherTop(name: string): Planned {
  identifierOf(name, "module");
  return { name, module: name, parameters: {} };
}

function planInterface(top: string, port: InterfacePort, settings: Parameters, headers: Headers): Planned {
  const { name } = port;
  const choose = (key: "interface" | "modport", declared: string | undefined): string | undefined => {
    const given = settings[key];
    if (given === undefined || (typeof given === "string" && given === (declared ?? given))) return given ?? declared;
    throw new Error(
      `interfaces.${name}.${key} must be ${declared === undefined ? "a name" : `"${declared}", as ${top} declares it`}.`,
    );
  };
  const [module, modport] = [choose("interface", port.type), choose("modport", port.modport)];
  if (module === undefined) {
    throw new Error(
      `The port ${name} of ${top} takes any interface. Say which, with interfaces: { ${name}: { interface: "…" } }.`,
    );
  }
  if (port.dimensions.length > 1) {
    throw new Error(
      `The port ${name} of ${top} is an array of interfaces in several dimensions. Test a module around it that has one.`,
    );
  }
  const header = headers.find(module);
  const entries = Object.entries(settings).filter(([key]) => key !== "interface" && key !== "modport");
  const isWire = ([key]: [string, unknown]): boolean => header?.portNames.includes(key) === true;
  const wires = Object.fromEntries(
    entries.filter(isWire).map(([key, value]) => [key, typeof value === "string" ? value : ""]),
  );
  const parameters = Object.fromEntries(entries.filter((entry) => !isWire(entry)));
  return { name: name === top ? `${name}_` : name, module, parameters, header, port: { ...port, modport, wires } };
}
