import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { installedPath } from "@joe-links/runtime";
import { expect, test } from "vitest";

const list = (folder: string) => readdirSync(installedPath(folder));
const manifest = (folder: string) => JSON.parse(readFileSync(installedPath(folder, "package.json"), "utf8"));
const APPS = list("apps").map((name) => `@joe-links/${name}`);
const WORKSPACES = ["apps", "packages"].flatMap((kind) => list(kind).map((name) => `${kind}/${name}`));

/** Every import under a folder, as [file, what it names]. */
function importsIn(folder: string): [string, string][] {
  return readdirSync(installedPath(folder), { withFileTypes: true }).flatMap((entry): [string, string][] => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : importsIn(path);
    if (!path.endsWith(".ts")) return [];
    const statements =
      /^(?:(?:import|export|\})[^"\n]* from |import )"([^"]+)";$|\b(?:import|\)\.resolve)\("([^"]+)"\)/gm;
    return [...readFileSync(installedPath(path), "utf8").matchAll(statements)].map((match) => [
      path,
      match[1] ?? match[2],
    ]);
  });
}

const packageOf = (specifier: string) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;

test.each(WORKSPACES)("%s imports only what it may", (folder) => {
  const declared = Object.keys(manifest(folder).dependencies ?? {});
  const allowed = new Set([
    ...declared.filter((name) => folder === "apps/cli" || !APPS.includes(name)),
    ...Object.keys(manifest(".").dependencies),
  ]);
  const imports = importsIn(folder);
  const forbidden = imports.filter(([file, specifier]) => {
    if (specifier.startsWith(".")) return !join(dirname(file), specifier).startsWith(`${folder}/`);
    // The browser's code is bundled at build time, so it may use development dependencies.
    if (file.startsWith("apps/manage/browser/") && specifier in manifest(".").devDependencies) return false;
    return !specifier.startsWith("node:") && !allowed.has(packageOf(specifier));
  });
  expect(imports).not.toEqual([]);
  expect(forbidden).toEqual([]);
});

test("every dependency that users install is imported somewhere", () => {
  const used = new Set(WORKSPACES.flatMap(importsIn).map(([, specifier]) => packageOf(specifier)));
  expect(Object.keys(manifest(".").dependencies).filter((name) => !used.has(name))).toEqual([]);
});
