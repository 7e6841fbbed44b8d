import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { StartupError } from "@joe-links/runtime";

export interface Account {
  uid: number;
  gid: number;
}

function lookUp(name: string): Account | undefined {
  const id = (flag: string): number => Number.parseInt(spawnSync("id", [flag, name], { encoding: "utf8" }).stdout, 10);
  return id("-u") > 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
}

/** Who runs Postgres when we are root, which it refuses to be: whoever owns `folder`, or else a system account. */
export function unprivilegedAccount(folder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(folder, { throwIfNoEntry: false });
  if (owner?.uid === 0) {
    throw new StartupError(`Postgres can't run as root, who owns ${folder}. Run "chown -R nobody ${folder}".`);
  }
  const account = owner ? { uid: owner.uid, gid: owner.gid } : (lookUp("postgres") ?? lookUp("nobody"));
  if (account) return account;
  throw new StartupError("Postgres can't run as root, and there is no postgres or nobody account. Use another user.");
}
