import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Account } from "./account.ts";

const LOG = "postgres.log";

/**
 * Runs one of Postgres's programs on `folder`, with its output added to the log there. It gets a session of its own,
 * so that Ctrl-C doesn't take the database away before the services have written their last.
 */
export function launch(
  program: string,
  folder: string,
  account: Account | undefined,
  args: (folder: string) => string[],
): ChildProcess {
  const descriptors = [openSync(join(folder, LOG), "a", 0o600)];
  // Through an inherited descriptor, the account reaches the folder even below a home that only root may enter.
  const inherited = account && process.platform === "linux";
  if (inherited) descriptors.push(openSync(folder, "r"));
  try {
    return spawn(program, args(inherited ? "/proc/self/fd/3" : folder), {
      ...account,
      cwd: "/",
      detached: true,
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: "C", TZ: "UTC" },
      stdio: ["ignore", descriptors[0], ...descriptors],
    });
  } finally {
    descriptors.forEach(closeSync);
  }
}

export function lastLogLines(folder: string, count = 6): string {
  return readFileSync(join(folder, LOG), "utf8").trim().split("\n").slice(-count).join("\n");
}
