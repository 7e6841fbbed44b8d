import { connect } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { portsOf, startResolvers } from "../support/instances.ts";
import { addLink } from "../support/rows.ts";
import { startFaultyDatabase } from "./database.ts";

const REQUESTS = 100_000;
const LINKS = 50;
const CLIENTS = 32;

/**
 * Follows the links in `queue` on one connection, until none is left or the server closes it. A request that got no
 * answer goes back. An HTTP library would take several times as long as the resolvers do.
 */
function clickOn(port: number, queue: number[]): Promise<void> {
  const socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
  let asked: number | undefined;
  let answer = "";
  function askNext(): void {
    asked = queue.pop();
    if (asked === undefined) socket.destroy();
    else socket.write(`GET /link-${asked} HTTP/1.1\r\nHost: go\r\n\r\n`);
  }
  return new Promise((resolve, reject) => {
    socket.on("connect", askNext).on("error", () => {});
    socket.on("data", (text: string) => {
      answer += text;
      if (!answer.includes("\r\n\r\n")) return;
      if (!answer.startsWith("HTTP/1.1 302")) reject(new Error(answer));
      answer = "";
      askNext();
    });
    socket.on("close", () => {
      if (asked !== undefined) queue.push(asked);
      resolve();
    });
  });
}

test("100,000 requests over two resolvers count exactly, across restarts of Postgres and of each resolver", {
  timeout: 240_000,
}, async () => {
  const database = await startFaultyDatabase();
  onTestFinished(database.remove);
  const { sql, ann, dsn } = database;
  for (let n = 0; n < LINKS; n++) await addLink(sql, ann, { slug: `link-${n}` });
  const resolvers = await startResolvers({ JOE_DB_DSN: dsn, JOE_DRAIN_TIME: "100ms" });
  const ports = portsOf(resolvers);

  /** Sends a fifth of the requests. `fault` strikes when a quarter of them have gone. */
  async function stage(fault?: () => Promise<unknown>): Promise<void> {
    const queue = Array.from({ length: REQUESTS / 5 }, (_, n) => n % LINKS);
    const deadline = Date.now() + 60_000;
    // As a load balancer does, a client moves to the other resolver when its connection ends.
    async function client(turn: number): Promise<void> {
      while (queue.length > 0 && Date.now() < deadline) await clickOn(ports[turn++ % 2] ?? 0, queue);
    }
    const underWay = vi.waitUntil(() => queue.length < (REQUESTS / 5) * 0.75, { timeout: 60_000, interval: 5 });
    await Promise.all([underWay.then(fault), ...Array.from({ length: CLIENTS }, (_, n) => client(n))]);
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
