import { Pool } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { startResolvers } from "../support/instances.ts";
import { addLink } from "../support/rows.ts";
import { startFaultyDatabase } from "./database.ts";

const REQUESTS = 100_000;
const LINKS = 50;
const CLIENTS = 64;

test("100,000 requests over two resolvers count exactly, across restarts of Postgres and a resolver", {
  timeout: 240_000,
}, async () => {
  const database = await startFaultyDatabase();
  onTestFinished(database.remove);
  const { sql, ann, dsn } = database;
  for (let n = 0; n < LINKS; n++) await addLink(sql, ann, { slug: `link-${n}` });
  const resolvers = await startResolvers({ JOE_DB_DSN: dsn, JOE_DRAIN_TIME: "300ms" });
  const pools = resolvers.map(({ port }) => new Pool(`http://127.0.0.1:${port}`));
  onTestFinished(async () => void (await Promise.all(pools.map((pool) => pool.destroy()))));

  /** As a load balancer does, it takes a request that was never read to the other resolver. */
  async function click(n: number, at = n % 2): Promise<void> {
    try {
      const answer = await pools[at]?.request({ method: "GET", path: `/link-${n % LINKS}` });
      if (answer?.statusCode !== 302) throw new Error(`request ${n} got ${answer?.statusCode}`);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (!["ECONNREFUSED", "ECONNRESET", "UND_ERR_SOCKET"].includes(code) || at !== n % 2) throw error;
      await click(n, 1 - at);
    }
  }

  let sent = 0;
  /** Sends a fifth of the requests. `fault` strikes when half of them have gone. */
  async function stage(fault?: () => Promise<unknown>): Promise<void> {
    const end = sent + REQUESTS / 5;
    const client = async (): Promise<void> => {
      while (sent < end) await click(sent++);
    };
    const midway = vi.waitUntil(() => sent > end - REQUESTS / 10, { timeout: 200_000, interval: 5 });
    await Promise.all([midway.then(fault), ...Array.from({ length: CLIENTS }, client)]);
  }

  await stage(database.stop);
  await stage(database.start);
  for (const resolver of resolvers) await stage(() => resolver.cli.stop("SIGTERM").then(resolver.start));
  await stage();
  await Promise.all(resolvers.map(({ cli }) => cli.stop("SIGTERM")));

  expect(await sql`select clicks, count(*) as links from click_totals where clicks > 0 group by clicks`).toEqual([
    { clicks: REQUESTS / LINKS, links: LINKS },
  ]);
  expect(await sql`select sum(clicks)::int as clicks from click_buckets`).toEqual([{ clicks: REQUESTS }]);
});
