// npm run dev: runs the demo, and rebuilds and restarts it whenever a source file changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

const SOURCES = ["apps", "packages", "migrations"];
const SOURCE_FILE = /\.(?:ts|pug|css|sql|json|html)$/;

let child;
let dirty = true;
let stopping = false;
let wake = () => {};

function run(...args) {
  child = spawn(process.execPath, args, { stdio: "inherit" });
  return once(child, "exit").then(([status]) => status === 0);
}

/** Folder by folder, since a recursive watch would follow node_modules and loses files that an editor replaces. */
function watchFolder(folder) {
  const watcher = watch(folder, (_event, name) => {
    if (!SOURCE_FILE.test(name ?? "")) return;
    dirty = true;
    wake();
  });
  const inner = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== "node_modules",
  );
  return [watcher, ...inner.flatMap(({ name }) => watchFolder(join(folder, name)))];
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => {
    stopping = true;
    wake();
  });
}

while (!stopping) {
  dirty = false;
  const woken = new Promise((resolve) => {
    wake = resolve;
  });
  const watchers = SOURCES.flatMap(watchFolder);
  const built = await run("scripts/build.mjs");
  const serving = built && !dirty && !stopping && run("dist/joe-links.js", "serve", "--demo", ...process.argv.slice(2));
  if (!built) console.error("The build failed. Save a file to try again.");
  await woken;
  child.kill("SIGINT");
  // An editor or a checkout writes several files in a row.
  await Promise.all([serving, delay(100)]);
  for (const watcher of watchers) watcher.close();
}
