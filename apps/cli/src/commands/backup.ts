import { open } from "node:fs/promises";
import type { Readable } from "node:stream";
import { loadMigrations } from "@joe-links/db";
import { reason, StartupError } from "@joe-links/runtime";
import type { Command } from "commander";
import { writeBackup } from "../backup/backup.ts";
import { restoreBackup } from "../backup/restore.ts";
import { withDatabase } from "../database.ts";
import { writeWhole } from "../whole-file.ts";

export async function backup(command: Command, file: string): Promise<void> {
  if (file === "-" && process.stdout.isTTY)
    throw new StartupError("A backup is compressed. Send it to a file or a pipe.");
  await withDatabase(command, (sql, lifetime) =>
    file === "-" ? writeBackup(sql, process.stdout) : writeWhole(file, lifetime, (to) => writeBackup(sql, to)),
  );
  if (file !== "-") console.log(`Wrote ${file}.`);
}

async function openSource(file: string): Promise<Readable> {
  if (file === "-") return process.stdin;
  const handle = await open(file).catch((error) => {
    throw new StartupError(`Can't read ${file}: ${reason(error)}`);
  });
  return handle.createReadStream();
}

export async function restore(command: Command, file: string): Promise<void> {
  const source = await openSource(file);
  const manifest = await withDatabase(command, async (sql) => restoreBackup(sql, source, await loadMigrations()));
  console.log(`Restored the backup that joe-links ${manifest.release} made at ${manifest.created_at}.`);
}
