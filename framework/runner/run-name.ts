import { execFileSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { show } from "../kernel/errors.js";
import { isMochaWorker } from "./mocha-worker.js";

/** Starts the name of every run that the user did not name. */
export const AUTOMATIC = "auto-";
let automaticName: string | undefined;

/** Names the test run that this process is part of. The workers of one `mocha --parallel` agree on it. */
export function runName(): string {
  const given = process.env.POSEDGE_RUN ?? "";
  if (given !== "") return checkRunName("POSEDGE_RUN", given);
  if (automaticName === undefined) {
    const identity = isMochaWorker() ? identityOf(process.ppid) : randomUUID();
    automaticName = AUTOMATIC + createHash("sha256").update(identity).digest("hex").slice(0, 12);
  }
  return automaticName;
}

export function checkRunName(owner: string, name: string): string {
  if (/^\w[\w.-]{0,99}$/.test(name)) return name;
  throw new RangeError(`${owner} names a folder, so it takes letters, digits, "_", "." and "-", not ${show(name)}.`);
}

/** A process id alone will not do: in a container it is the same every time. */
function identityOf(pid: number): string {
  if (process.platform !== "linux") return `${pid} ${execFileSync("ps", ["-o", "lstart=", "-p", `${pid}`]).toString()}`;
  const status = readFileSync(`/proc/${pid}/stat`, "utf8");
  const startTime = status.slice(status.lastIndexOf(")") + 2).split(" ")[19];
  return `${pid} ${startTime} ${readFileSync("/proc/sys/kernel/random/boot_id", "utf8")}`;
}
