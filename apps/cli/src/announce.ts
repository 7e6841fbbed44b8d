import { realpathSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { styleText } from "node:util";
import { installedPath, type Logger, VERSION } from "@joe-links/runtime";

export type Tip = readonly [label: string, text: string];

export function shellWord(text: string): string {
  return /^[\w./@:=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** What to type, in the current folder, to run this very joe-links again. */
export function ownCommand(): string {
  const entry = installedPath("dist/joe-links.js");
  const leadsHere = (folder: string): boolean => {
    try {
      // npm and npx put their own folders on the path of the command that they run, but not on the user's.
      return !folder.includes("node_modules") && realpathSync(join(folder, "joe-links")) === entry;
    } catch {
      return false;
    }
  };
  if (process.env.PATH?.split(delimiter).some(leadsHere)) return "joe-links";
  const nearby = relative(process.cwd(), entry);
  return `node ${shellWord(nearby.startsWith("..") ? entry : nearby)}`;
}

/** Says where to go: as a few lines on a terminal, and otherwise as one entry of the JSON log. */
export function announce(name: string, url: string, log: Logger, tips: readonly Tip[] = []): void {
  if (!process.stderr.isTTY) {
    log.info(
      { url, version: VERSION, tips: tips.length > 0 ? Object.fromEntries(tips) : undefined },
      `${name} is ready at ${url}`,
    );
    return;
  }
  const width = Math.max(0, ...tips.map(([label]) => label.length));
  const lines = tips.map(([label, text]) => `  ${styleText("gray", label.padEnd(width))}  ${text}\n`);
  const headline = `  ${styleText("bold", name)} is ready at ${styleText(["green", "bold"], url)}`;
  process.stderr.write(`\n${headline}\n\n${lines.length > 0 ? `${lines.join("")}\n` : ""}`);
}
