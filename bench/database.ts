import { connect, migrate } from "@joe-links/db";
import { startOwnPostgres } from "../test/support/postgres-server.ts";
import type { Link } from "./scenarios.ts";

const LINKS_PER_INSERT = 50_000;

export interface BenchDatabase {
  dsn: string;
  clicks(): Promise<number>;
  remove(): Promise<void>;
}

/** An embedded Postgres in a temporary folder, holding `links`. */
export async function startDatabase(links: readonly Link[]): Promise<BenchDatabase> {
  const server = await startOwnPostgres();
  const sql = connect({ dsn: server.dsn }, { name: "bench", max: 1 });
  const remove = (): Promise<void> => sql.end().then(server.remove);
  try {
    await migrate(sql);
    for (let from = 0; from < links.length; from += LINKS_PER_INSERT) {
      const some = links.slice(from, from + LINKS_PER_INSERT);
      await sql`
        insert into links (slug, url)
        select * from unnest(${some.map(({ slug }) => slug)}::text[], ${some.map(({ url }) => url)}::text[])`;
    }
    await sql`vacuum analyze`;
  } catch (error) {
    await remove();
    throw error;
  }
  async function clicks(): Promise<number> {
    const [{ total }] = await sql<[{ total: number }]>`select sum(clicks)::bigint as total from click_totals`;
    return total;
  }
  return { dsn: server.dsn, clicks, remove };
}
