// A Slurm of one node, with its own key, files and ports, that listens on loopback only.
import { ok } from "node:assert/strict";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { hostname, networkInterfaces, userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { execa } from "execa";
import { installCommands, locate } from "../../framework/cli/system-packages.js";

/** Debian's, by program. */
const PACKAGES = { slurmctld: "slurmctld", slurmd: "slurmd", sbatch: "slurm-client", munged: "munge", ip: "iproute2" };
const SPARE_ADDRESS = ["127.0.0.2/8", "dev", "lo"];
const PATIENCE_MILLISECONDS = 120_000;

/** For as long as `action` lasts, Slurm's commands in this process's children go to a Slurm that lives in `folder`. */
export async function withSlurm(folder: string, action: () => Promise<void>): Promise<void> {
  process.env.PATH += ":/usr/sbin";
  await install();
  // The daemons bind to the address of the host's name.
  const { address } = await lookup(hostname(), 4);
  ok(address.startsWith("127."), `Slurm would listen on ${address}. Give ${hostname()} a loopback address.`);
  for (const name of Object.keys(process.env))
    if (/^S(LURM|BATCH|QUEUE|CANCEL|INFO)_/.test(name)) delete process.env[name];
  const ports = await freePorts(2);
  mkdirSync(folder);
  writeFileSync((process.env.SLURM_CONF = join(folder, "slurm.conf")), configuration(folder, ports));

  const undo: (() => Promise<unknown>)[] = [];
  const start = (program: string, ...words: string[]): void => {
    const daemon = execa(program, words, { stdin: "ignore", all: true, reject: false });
    void daemon.then(({ all }) => daemon.killed || console.error(`${program} has ended:\n${all}`));
    undo.push(() => (daemon.kill(), daemon));
  };
  try {
    // Where 127.0.0.1 is the only address, Slurm's look-ups of names find nothing.
    const addresses = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
    if (!addresses.some((each) => each.family === "IPv4" && each.address !== "127.0.0.1")) {
      await execa("ip", ["address", "add", ...SPARE_ADDRESS]);
      undo.push(() => execa("ip", ["address", "delete", ...SPARE_ADDRESS]));
    }
    await execa("mungekey", ["--create", `--keyfile=${join(folder, "key-file")}`]);
    const files = ["key-file", "socket", "pid-file", "seed-file"].map((name) => `--${name}=${join(folder, name)}`);
    start("munged", "--foreground", "--force", ...files);
    await until("munged listens", () => existsSync(join(folder, "socket")));
    start("slurmctld", "-D");
    start("slurmd", "-D", "-N", "localhost");
    await until("Slurm listens", () => ports.every((port) => listenersOn(port).length > 0));
    const listeners = ports.flatMap(listenersOn);
    ok(
      listeners.every((each) => /^\w{6}7F:/.test(each)),
      `Slurm listens beyond loopback: ${listeners.join(", ")}`,
    );
    await until("the node is idle", async () => (await execa("sinfo", ["-h", "-o%T"])).stdout === "idle");
    undo.push(async () => {
      await execa("scancel", ["--partition=all"]);
      await until("every job has ended", async () => (await activeJobs()) === "");
    });
    await action();
  } finally {
    for (const step of undo.reverse()) await step().catch((error: Error) => console.error(error.message));
  }
}

export async function activeJobs(): Promise<string> {
  return (await execa("squeue", ["--noheader"])).stdout;
}

export async function until(what: string, condition: () => boolean | Promise<boolean>): Promise<void> {
  for (const end = Date.now() + PATIENCE_MILLISECONDS; !(await condition()); await sleep(100)) {
    ok(Date.now() < end, `Gave up waiting until ${what}.`);
  }
}

async function install(): Promise<void> {
  const missing = (): string[] => Object.entries(PACKAGES).flatMap(([program, name]) => (locate(program) ? [] : name));
  if (missing().length === 0) return;
  // Without a slurm.conf of the system's, the packages start no daemon that listens on a network.
  for (const [program, ...words] of installCommands(missing())) {
    await execa(program, words, { stdio: "inherit", reject: false, env: { DEBIAN_FRONTEND: "noninteractive" } });
  }
  ok(missing().length === 0, `Please install ${missing().join(", ")}.`);
}

function configuration(folder: string, [controller, node]: readonly number[]): string {
  const { username } = userInfo();
  return `ClusterName=one
SlurmctldHost=localhost
SlurmctldPort=${controller}
SlurmdPort=${node}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${username}
SlurmdUser=${username}
MailProg=/bin/true
AuthInfo=socket=${folder}/socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
SlurmdParameters=config_overrides
NodeName=localhost CPUs=2
PartitionName=all Nodes=localhost Default=YES
`;
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** As Linux lists them: in hexadecimal, with an address's first byte last. */
function listenersOn(port: number): string[] {
  const tables = ["/proc/net/tcp", "/proc/net/tcp6"].filter(existsSync).map((path) => readFileSync(path, "utf8"));
  const listeners = [...tables.join("").matchAll(/: (\w+:(\w{4})) \S+ 0A /g)];
  return listeners.flatMap(([, address, own]) => (parseInt(own, 16) === port ? address : []));
}
