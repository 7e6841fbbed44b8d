import { createHash } from "node:crypto";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { appliedMigrations, type Database, type Transaction } from "@joe-links/db";
import { StartupError, VERSION } from "@joe-links/runtime";
import { lastingTables, prepareForCopy, sequenceValues } from "./catalogue.ts";
import { checksumLine, END_OF_ROWS, FORMAT, type Manifest, SIGNATURE } from "./format.ts";

type Text = AsyncIterable<string | Buffer>;

async function describe(tx: Transaction): Promise<Manifest> {
  const migrations = (await appliedMigrations(tx)).map(({ name }) => name);
  if (migrations.length === 0) throw new StartupError("This database holds no joe-links data to back up.");
  const tables = await lastingTables(tx);
  // Writers carry on, but a migration has to wait.
  await tx.unsafe(`lock table ${tables.map(({ name }) => name).join(", ")} in access share mode`);
  const sequences = await sequenceValues(tx);
  return { release: VERSION, created_at: new Date().toISOString(), migrations, tables, sequences };
}

async function* contents(tx: Transaction, manifest: Manifest): Text {
  yield `${SIGNATURE}${FORMAT}\n${JSON.stringify(manifest)}\n`;
  for (const { name, columns } of manifest.tables) {
    yield* await tx.unsafe(`copy (select ${columns.join(", ")} from ${name}) to stdout`).readable();
    yield END_OF_ROWS;
  }
}

/** Adds the checksum. It also gathers rows, since each write to gzip is a trip to another thread. */
async function* sealed(text: Text): Text {
  const hash = createHash("sha256");
  let gathered: Buffer[] = [];
  let size = 0;
  const flush = (): Buffer => {
    const block = Buffer.concat(gathered);
    hash.update(block);
    gathered = [];
    size = 0;
    return block;
  };
  for await (const chunk of text) {
    gathered.push(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    size += chunk.length;
    if (size >= 65_536) yield flush();
  }
  yield flush();
  yield `${checksumLine(hash.digest("hex"))}\n`;
}

/** Streams one consistent snapshot to `destination`, and ends it. */
export async function writeBackup(db: Database, destination: Writable): Promise<void> {
  await db.begin("isolation level repeatable read read only", async (tx) => {
    await prepareForCopy(tx);
    await pipeline(sealed(contents(tx, await describe(tx))), createGzip({ level: 3 }), destination);
  });
}
