import type { DatabaseSettings } from "@joe-links/runtime";
import postgres from "postgres";
import { parseDsn } from "./dsn.ts";

export { parseDsn };

/** A pool. */
export type Database = postgres.Sql;
/** An open transaction. A function that asks for one must not be given a pool. */
export type Transaction = postgres.TransactionSql;
/** Either of them. */
export type Sql = postgres.ISql;
export type Fragment = postgres.Fragment;

export interface PoolOptions {
  /** Shown in pg_stat_activity, after "joe-links ". */
  name: string;
  max?: number;
  /** Gives up on a server that is slow or silent. Without it a query may run for as long as it needs. */
  timeoutSeconds?: number;
}

/**
 * A transaction pooler hands the next query to a backend that never saw a prepared statement, and PgBouncer 1.18
 * loses the answer to an unprepared query that was sent behind another.
 */
const POOLER_SAFE = { prepare: false, max_pipeline: 1 };
const DIRECT = { prepare: true, max_pipeline: 100 };

/**
 * A type given by name makes a new pool look up all types before it sends a query. Looking them up later can wait
 * for a pooler's backend that the waiting queries hold, and `eager_types` sends a query behind the look-up.
 */
const TYPE_BY_NAME = { xid8: { from: "pg_catalog.xid8", parse: String } };

function openPool(
  database: DatabaseSettings,
  { name, max = 10, timeoutSeconds }: PoolOptions,
  { transform, types }: Pick<postgres.Options<Record<string, postgres.PostgresType>>, "transform" | "types">,
): Database {
  const { url, ssl } = parseDsn(database.dsn);
  return postgres(url, {
    ssl,
    max,
    ...POOLER_SAFE,
    connect_timeout: timeoutSeconds ?? 10,
    query_timeout: timeoutSeconds ?? 0,
    queue_timeout: timeoutSeconds ?? 0,
    cancel_timeout: 1,
    backoff: (attempt: number): number => Math.min(1, 0.05 * 2 ** attempt),
    onnotice: () => {},
    connection: { application_name: `joe-links ${name}` },
    transform,
    types: { ...types, ...TYPE_BY_NAME },
  });
}

/** Opens a pool that connects on first use. Result columns come back in camelCase, and bigints as numbers. */
export function connect(database: DatabaseSettings, options: PoolOptions): Database {
  return openPool(database, options, {
    transform: { column: { from: postgres.toCamel } },
    types: { int8: { to: 20, from: [20], serialize: String, parse: Number } },
  });
}

/**
 * Lets the pool prepare and pipeline its later queries, unless a pooler stands in the way.
 * A pooler gives itself away by announcing a process id that isn't the backend's.
 */
export async function prepareStatementsIfDirect(db: Database): Promise<void> {
  const result = await db<[{ pid: number }]>`select pg_backend_pid() as pid`;
  Object.assign(db.options, result.state.pid === result[0].pid ? DIRECT : POOLER_SAFE);
}

/** What pg-boss takes as its `db` option. */
export interface JobsConnection {
  executeSql(text: string, values?: unknown[]): Promise<{ rows: postgres.Row[] }>;
  close(): Promise<void>;
}

/** Lets pg-boss use this driver instead of its own, so that one DSN means the same to both. */
export function connectForJobs(database: DatabaseSettings): JobsConnection {
  // pg-boss passes JSON both as objects and as finished text.
  const serialize = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));
  const pool = openPool(
    database,
    { name: "jobs", max: 4, timeoutSeconds: 60 },
    {
      transform: { undefined: null },
      types: { json: { to: 114, from: [114, 3802], serialize, parse: JSON.parse } },
    },
  );
  return {
    async executeSql(text, values = []) {
      // Its scripts bring their own BEGIN and COMMIT, which the driver accepts only from `begin`.
      const script = /^\s*BEGIN;(.*)COMMIT;\s*$/s.exec(text)?.[1];
      if (script) return { rows: await pool.begin((tx) => tx.unsafe(script)) };
      const parameters = values as postgres.ParameterOrJSON<never>[];
      if (!/^SELECT \w+\.create_queue\(/.test(text)) return { rows: await pool.unsafe(text, parameters) };
      // Two queues that are created at the same moment deadlock, so apps take turns.
      return pool.begin(async (tx) => {
        await tx`select pg_advisory_xact_lock(hashtext('joe-links queues'))`;
        return { rows: await tx.unsafe(text, parameters) };
      });
    },
    close: () => pool.end({ timeout: 2 }),
  };
}
