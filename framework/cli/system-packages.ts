import { compilerPath } from "../rtl/compiler.js";
import { findProgram } from "../rtl/programs.js";
import { ghdlPath } from "../simulators/ghdl/tools.js";

interface PackageManager {
  readonly install: readonly string[];
  /** Run first, where the list of packages may never have been fetched. */
  readonly update?: readonly string[];
  readonly needsRoot: boolean;
  /** The packages of each program whose package is not simply its name. */
  readonly packages: Readonly<Record<string, readonly string[]>>;
}

const MANAGERS: readonly PackageManager[] = [
  {
    install: ["apt-get", "install", "-y", "--no-install-recommends"],
    update: ["apt-get", "update"],
    needsRoot: true,
    packages: { "clang++": ["clang"], "xvfb-run": ["xvfb", "xauth"] },
  },
  {
    install: ["dnf", "install", "-y"],
    needsRoot: true,
    packages: {
      "g++": ["gcc-c++"],
      ghdl: ["ghdl-mcode"],
      "clang++": ["clang"],
      "xvfb-run": ["xorg-x11-server-Xvfb"],
      xauth: ["xorg-x11-xauth"],
    },
  },
  {
    install: ["pacman", "-S", "--needed", "--noconfirm"],
    needsRoot: true,
    packages: {
      "g++": ["gcc"],
      "clang++": ["clang"],
      "xvfb-run": ["xorg-server-xvfb"],
      xauth: ["xorg-xauth"],
      python3: ["python"],
    },
  },
  { install: ["brew", "install"], needsRoot: false, packages: { "g++": ["gcc"], iverilog: ["icarus-verilog"] } },
];

/** `g++` stands for any C++ compiler. */
export function locate(program: string): string | undefined {
  if (program === "ghdl") return ghdlPath();
  return program === "g++" ? compilerPath() : findProgram(program);
}

/** The commands that install these programs on this machine, or none if its package manager is not one that we know. */
export function installCommands(programs: readonly string[]): string[][] {
  const manager = MANAGERS.find(({ install }) => findProgram(install[0]) !== undefined);
  if (manager === undefined) return [];
  const sudo = manager.needsRoot && process.getuid?.() !== 0 ? ["sudo"] : [];
  const packages = new Set(programs.flatMap((program) => manager.packages[program] ?? program));
  const install = [...sudo, ...manager.install, ...packages];
  return manager.update === undefined ? [install] : [[...sudo, ...manager.update], install];
}
