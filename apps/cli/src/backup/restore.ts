import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { applyMigrations, type Database, type Migration, reverseMigrations, type Transaction } from "@joe-links/db";
import { StartupError } from "@joe-links/runtime";
import { bulkLoad } from "./bulk-load.ts";
import { lastingTables, prepareForCopy, type Table } from "./catalogue.ts";
import type { Manifest } from "./format.ts";
import { BackupReader } from "./reader.ts";

/** A service that merely runs on an empty database writes to these. */
const REPLACEABLE_TABLES = ["job_runs", "missed_names"];

async function refuseUnlessEmpty(tx: Transaction, tables: readonly Table[]): Promise<void> {
  for (const { name } of tables.filter(({ name }) => !REPLACEABLE_TABLES.includes(name))) {
    const [row] = await tx.unsafe(`select from ${name} limit 1`);
    if (row) throw new StartupError(`The database is not empty: table ${name} has rows. Restore into a new one.`);
  }
}

/** The first check spares a database in use the lock; the second leaves no gap. */
async function claimEmptyDatabase(tx: Transaction): Promise<void> {
  const tables = await lastingTables(tx);
  if (tables.length === 0) return;
  await refuseUnlessEmpty(tx, tables);
  await tx.unsafe(`lock table ${tables.map(({ name }) => name).join(", ")}`);
  await refuseUnlessEmpty(tx, tables);
}

/** Names from the file reach SQL only if the catalogue has them. */
function checkFit(wanted: readonly Table[], present: readonly Table[]): void {
  for (const { name, columns } of wanted) {
    const table = present.find((candidate) => candidate.name === name);
    const missing = table ? columns.find((column) => !table.columns.includes(column)) : name;
    if (missing === undefined) continue;
    const what = table ? `column ${name}.${missing}` : `table ${name}`;
    throw new StartupError(`The backup has ${what}, which no migration makes. Create it in the database first.`);
  }
}

async function load(tx: Transaction, reader: BackupReader, { tables, sequences }: Manifest): Promise<void> {
  checkFit(tables, await lastingTables(tx));
  const names = tables.map(({ name }) => name);
  await bulkLoad(tx, names, async () => {
    for (const { name, columns } of tables) {
      await pipeline(reader.rows(), await tx.unsafe(`copy ${name} (${columns.join(", ")}) from stdin`).writable());
    }
    await reader.verify();
  });
  for (const [name, value] of Object.entries(sequences)) {
    await tx`select setval(${name}::text::regclass, greatest(${value}::text::bigint, pg_sequence_last_value(${name}::text::regclass)))`;
  }
}

/** In one transaction: gives the database the backup's schema, loads the rows, and migrates on to `known`. */
export async function restoreBackup(db: Database, source: Readable, known: readonly Migration[]): Promise<Manifest> {
  const reader = new BackupReader(source);
  const manifest = await reader.manifest();
  const unknown = manifest.migrations.find((name) => !known.some((migration) => migration.name === name));
  if (unknown) {
    throw new StartupError(`The backup is from a newer joe-links (${manifest.release}): it has migration ${unknown}.`);
  }
  const wasApplied = ({ name }: Migration): boolean => manifest.migrations.includes(name);

  try {
    await db.begin(async (tx) => {
      await prepareForCopy(tx);
      await claimEmptyDatabase(tx);
      await reverseMigrations(tx, known, wasApplied);
      await applyMigrations(tx, known.filter(wasApplied));
      await load(tx, reader, manifest);
      await applyMigrations(tx, known);
      // The triggers that tell running resolvers were off. Null means that any link may have changed.
      await tx`select announce_change(null)`;
    });
  } catch (error) {
    if (!(error instanceof StartupError)) await reader.checkRest();
    throw error;
  }
  return manifest;
}
