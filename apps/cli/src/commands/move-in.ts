import { importDatabase, type MoveReport } from "@joe-links/manage";
import type { Command } from "commander";
import { EXIT } from "../client/api.ts";
import { amount, print, printJson, printTable } from "../client/output.ts";
import { withDatabase } from "../database.ts";
import { loadSettings } from "../settings/load.ts";
import { databaseIsSet } from "../settings/rules.ts";

async function describe({ moved, findings }: MoveReport, refused: number, dryRun: boolean): Promise<void> {
  const rows = findings.map(({ outcome, kind, name, reason }) => [outcome, kind.slice(0, -1), name, reason]);
  await printTable(["OUTCOME", "KIND", "NAME", "REASON"], rows);
  const amounts = Object.entries(moved).map(([kind, count]) => amount(count, kind.slice(0, -1)));
  await print(`${dryRun ? "Would move" : "Moved"} ${amounts.join(", ")}.`);
  if (refused > 0)
    await print(`${refused} ${dryRun ? "would be" : refused === 1 ? "was" : "were"} refused: see above.`);
}

export async function moveIn(command: Command, dsn: string): Promise<void> {
  const { dryRun = false, json, demo } = command.opts<{ dryRun?: boolean; json?: boolean; demo?: boolean }>();
  const settings = await loadSettings(command, { rules: demo ? [] : [databaseIsSet] });
  const report = await withDatabase(command, (sql) => importDatabase(sql, dsn, settings, { dryRun }), settings);
  const refused = report.findings.filter(({ outcome }) => outcome === "refused").length;
  await (json ? printJson({ dry_run: dryRun, ...report }) : describe(report, refused, dryRun));
  if (refused > 0) process.exitCode = EXIT.rowsRefused;
}
