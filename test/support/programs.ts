import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

const FOLDERS = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/usr/local/sbin"];

/** The first of `names` that is installed. A name may also be a full path. */
export function findProgram(...names: string[]): string | undefined {
  const candidates = names.flatMap((name) =>
    name.startsWith("/") ? name : FOLDERS.map((folder) => join(folder, name)),
  );
  return candidates.find((path) => existsSync(path));
}

/** The path of a program that a test needs, after installing Debian's package if it is missing. */
export function requireProgram(debianPackage: string, ...names: string[]): string {
  const found = findProgram(...names);
  if (found) return found;
  const install =
    'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$0"';
  const lock = join(tmpdir(), "joe-links-test-packages.lock");
  const { stderr } = spawnSync("flock", [lock, "sh", "-c", install, debianPackage], { encoding: "utf8" });
  const installed = findProgram(...names);
  if (installed) return installed;
  throw new Error(`This test needs ${names[0]}. Install it (Debian: ${debianPackage}).\n${stderr ?? ""}`);
}
