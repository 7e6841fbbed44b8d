// Installs the workspace with the pinned pnpm, fetched by npm, unless it already matches the lockfile.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const stamp = new URL("node_modules/.joe-links-installed", root);
const manifest = readFileSync(new URL("package.json", root), "utf8");
const wanted = createHash("sha256")
  .update(manifest)
  .update(readFileSync(new URL("pnpm-lock.yaml", root)))
  .digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  const pnpm = ["exec", "--yes", `--package=${JSON.parse(manifest).packageManager}`, "--", "pnpm"];
  const { status } = spawnSync(
    "npm",
    [...pnpm, "install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
    { cwd: root, stdio: ["ignore", 2, 2], shell: process.platform === "win32" },
  );
  if (status !== 0) {
    console.error("Installing the dependencies failed; the cause is above.");
    process.exit(status ?? 1);
  }
  writeFileSync(stamp, wanted);
}
