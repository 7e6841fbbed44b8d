import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { errorCode } from "@joe-links/runtime";

export interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

const HAS_PROC = existsSync("/proc/self/cmdline");

export function readIfPresent(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ESRCH") return "";
    throw error;
  }
}

function isTaken(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Tells a live process from an earlier one with the same id, where the system can. Undefined when there is none. */
export function processIdentity(pid: number): string | undefined {
  if (!HAS_PROC) return isTaken(pid) ? String(pid) : undefined;
  const fields = readIfPresent(`/proc/${pid}/stat`).split(") ").at(-1)?.split(" ") ?? [];
  const [state, startTime] = [fields[0], fields[19]];
  return startTime && state !== "Z" ? `${pid}-${startTime}` : undefined;
}

const lockFile = (folder: string): string => join(folder, "cluster/postmaster.pid");

function readLock(folder: string): Postmaster {
  const lines = readIfPresent(lockFile(folder)).split("\n");
  return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
}

function isRunning({ pid, port }: Postmaster): boolean {
  return HAS_PROC ? readIfPresent(`/proc/${pid}/cmdline`).includes(`\0-p\0${port}\0`) : isTaken(pid);
}

/** The Postgres that runs on `folder`, whoever started it. */
export function findPostmaster(folder: string): Postmaster | undefined {
  const lock = readLock(folder);
  return isRunning(lock) ? lock : undefined;
}

/** Postgres clears a dead server's lock by itself, but not when the id is a zombie's or has gone to another program. */
export function clearMisleadingLock(folder: string): void {
  const lock = readLock(folder);
  if (isTaken(lock.pid) && !isRunning(lock)) rmSync(lockFile(folder), { force: true });
}
