import { migrate, migrateDownTo } from "@joe-links/db";
import type { Command } from "commander";
import { withDatabase } from "../database.ts";

export async function runMigrations(command: Command): Promise<void> {
  const { downTo } = command.opts<{ downTo?: number }>();
  const names = await withDatabase(command, (sql) =>
    downTo === undefined ? migrate(sql) : migrateDownTo(sql, downTo),
  );
  for (const name of names) console.log(`${downTo === undefined ? "Applied" : "Reversed"} ${name}`);
  if (names.length === 0) console.log(downTo === undefined ? "The database is up to date." : "Nothing to reverse.");
}
