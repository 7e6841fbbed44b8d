import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { installedPath } from "@joe-links/runtime";

const UNPACKED = installedPath("node_modules", ".cache", "programs");
const FOLDERS = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/usr/local/sbin", join(UNPACKED, "bin")];

/** The first of `names` that is installed. A name may also be a full path. */
export function findProgram(...names: string[]): string | undefined {
  const candidates = names.flatMap((name) =>
    name.startsWith("/") ? name : FOLDERS.map((folder) => join(folder, name)),
  );
  return candidates.find((path) => existsSync(path));
}

/** The path of a program that a test needs, after getting Debian's package if it is missing. */
export function requireProgram(debianPackage: string, name: string): string {
  const found = findProgram(name);
  if (found) return found;
  mkdirSync(UNPACKED, { recursive: true });
  const script = [installedPath("test", "support", "get-packages.sh"), UNPACKED, debianPackage];
  const { stderr } = spawnSync("bash", script, { encoding: "utf8", stdio: ["ignore", "ignore", "pipe"] });
  const installed = findProgram(name);
  if (installed) return installed;
  throw new Error(`This test needs ${name}. Install it (Debian: ${debianPackage}).\n${stderr ?? ""}`);
}
