import { spawnSync } from "node:child_process";
import { connect, type Database, migrate } from "@joe-links/db";
import { type OwnPostgres, startOwnPostgres } from "../support/postgres-server.ts";
import { requireProgram } from "../support/programs.ts";
import { addLink, addUser, type TestUser } from "../support/rows.ts";

export const WIKI = "https://example.com/wiki";

export interface FaultyDatabase extends OwnPostgres {
  sql: Database;
  /** Owns the links `wiki` and `payroll`, which is secure. */
  ann: TestUser;
  /** Ann's session and token. */
  credentials: Record<string, string>;
  /** Suspends every process of the server, so that its connections stay open and silent. */
  freeze(): void;
  thaw(): void;
}

/** A migrated Postgres for one test file, to do harm to. */
export async function startFaultyDatabase(): Promise<FaultyDatabase> {
  const server = await startOwnPostgres();
  const sql = connect(server, { name: "tests", max: 2 });
  await migrate(sql);
  const ann = await addUser(sql);
  await addLink(sql, ann, { slug: "wiki" });
  await addLink(sql, ann, { slug: "payroll", visibility: "secure" });

  const pgrep = requireProgram("procps", "pgrep");
  let frozen: string[] = [];
  const signal = (name: string, pids: string[]): unknown => spawnSync("sh", ["-c", `kill -${name} ${pids.join(" ")}`]);
  function thaw(): void {
    if (frozen.length > 0) signal("CONT", frozen.splice(0));
  }
  return {
    ...server,
    sql,
    ann,
    credentials: { cookie: ann.cookie, authorization: `Bearer ${ann.token}` },
    freeze(): void {
      const postmaster = String(server.pid());
      // First, so that it starts no more children.
      signal("STOP", [postmaster]);
      const children = spawnSync(pgrep, ["-P", postmaster], { encoding: "utf8" }).stdout.trim().split("\n");
      frozen = [...children, postmaster];
      signal("STOP", children);
    },
    thaw,
    async remove(): Promise<void> {
      thaw();
      await sql.end({ timeout: 0 });
      await server.remove();
    },
  };
}
