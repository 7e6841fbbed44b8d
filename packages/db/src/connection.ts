import type { DatabaseSettings } from "@joe-links/runtime";
import postgres from "postgres";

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

/** Opens a pool that connects on first use. Result columns come back in camelCase, and bigints as numbers. */
export function connect(database: DatabaseSettings, { name, max = 10, timeoutSeconds }: PoolOptions): Database {
  return postgres(database.dsn, {
    max,
    connect_timeout: timeoutSeconds ?? 10,
    query_timeout: timeoutSeconds ?? 0,
    queue_timeout: timeoutSeconds ?? 0,
    cancel_timeout: 1,
    backoff: (attempt: number): number => Math.min(1, 0.05 * 2 ** attempt),
    onnotice: () => {},
    connection: { application_name: `joe-links ${name}` },
    transform: { column: { from: postgres.toCamel } },
    types: { int8: { to: 20, from: [20], serialize: String, parse: Number } },
  });
}
