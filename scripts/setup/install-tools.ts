// The second half of setup.js: installs the programs that a job needs through the system's package manager.
import { execa } from "execa";
import { installCommands, locate } from "../../framework/cli/system-packages.js";
import { findToolchain } from "../../framework/simulators/verilator/tools.js";

const RUN = ["verilator", "g++"];
const TEST = [...RUN, "gtkwave", "xvfb-run", "xauth", "iverilog", "ghdl", "git"];
const NEEDS: Readonly<Record<string, readonly string[]>> = {
  run: RUN,
  bench: [...RUN, "make"],
  test: TEST,
  ci: [...TEST, "make", "yosys", "python3", "clang++"],
};

try {
  const missing = NEEDS[process.argv[2]].filter((program) => locate(program) === undefined);
  if (missing.length > 0) await install(missing);
  await findToolchain();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

async function install(programs: readonly string[]): Promise<void> {
  const commands = installCommands(programs);
  const byHand = `Please install ${programs.join(", ")} yourself, and try again.`;
  if (commands.length === 0) throw new Error(`No apt-get, dnf, pacman or brew was found. ${byHand}`);
  console.log(`Not on this machine yet: ${programs.join(", ")}. About to run:`);
  for (const command of commands) console.log(`  ${command.join(" ")}`);
  // An update may fail for one unreachable source and still serve, so only the result counts.
  for (const [program, ...args] of commands) {
    await execa(program, args, { stdio: "inherit", reject: false, env: { DEBIAN_FRONTEND: "noninteractive" } });
  }
  if (programs.some((program) => locate(program) === undefined)) throw new Error(`The installation failed. ${byHand}`);
}
