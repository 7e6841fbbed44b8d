import { randomUUID } from "node:crypto";
import { connect, type Database } from "@joe-links/db";
import { inject } from "vitest";
import { withDatabaseName } from "./postgres-server.ts";

export interface TestDatabase {
  dsn: string;
  sql: Database;
  close(): Promise<void>;
}

/** A database of the caller's own: migrated, or with `empty` untouched. The end of the run drops it. */
export async function createDatabase({ empty = false } = {}): Promise<TestDatabase> {
  const name = `${inject("template")}_${randomUUID().slice(0, 8)}`;
  const admin = connect({ dsn: inject("serverDsn") }, { name: "tests", max: 1 });
  await admin`create database ${admin(name)} template ${admin(empty ? "template0" : inject("template"))}`;
  await admin.end();
  const dsn = withDatabaseName(inject("serverDsn"), name);
  const sql = connect({ dsn }, { name: "tests", max: 4 });
  return { dsn, sql, close: () => sql.end({ timeout: 1 }) };
}
