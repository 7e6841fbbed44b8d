import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { installedPath } from "@joe-links/runtime";
import type { Settings } from "../settings/table.ts";

function dataDir({ dataDir: given }: Settings): string {
  // No shell has expanded a "~" that comes from a file.
  if (given) return resolve(given.replace(/^~(?=\/|$)/, homedir()));
  return join(process.env.XDG_DATA_HOME || join(homedir(), ".local/share"), "joe-links");
}

export function embeddedFolder(settings: Settings): string {
  return join(dataDir(settings), "postgres");
}

/** Each checkout has a demo of its own, since its migrations may differ from another's. */
export function demoFolder(settings: Settings): string {
  const inCheckout = !settings.dataDir && existsSync(installedPath("pnpm-workspace.yaml"));
  return inCheckout ? installedPath(".demo", "postgres") : join(dataDir(settings), "demo");
}
