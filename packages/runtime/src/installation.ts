import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findInstallation(folder: string): { root: string; version: string } {
  const file = join(folder, "package.json");
  if (existsSync(file)) {
    const manifest: { name?: string; version: string } = JSON.parse(readFileSync(file, "utf8"));
    if (manifest.name === "joe-links") return { root: folder, version: manifest.version };
  }
  if (dirname(folder) === folder) throw new Error("the package.json of joe-links is missing");
  return findInstallation(dirname(folder));
}

const installation = findInstallation(dirname(fileURLToPath(import.meta.url)));

export const VERSION: string = installation.version;

/** A file that ships with joe-links, found the same way from the sources, from dist/ and from an installed package. */
export function installedPath(...parts: string[]): string {
  return join(installation.root, ...parts);
}
