import { StartupError } from "@joe-links/runtime";
import pino from "pino";
import { type TestContext, test } from "vitest";
import { createDatabase } from "../support/database.ts";
import { startDatabaseRelay } from "../support/database-relay.ts";
import { withDatabaseName } from "../support/postgres-server.ts";
import { startTestResolver } from "../support/resolver.ts";
import { addLink, addUser } from "../support/rows.ts";

// These tests wait for time-outs, so they run side by side, each on its own database.
async function setUp({ onTestFinished }: TestContext) {
  const { sql, dsn, close } = await createDatabase();
  const owner = await addUser(sql);
  for (const visibility of ["public", "private", "secure"] as const)
    await addLink(sql, owner, { slug: visibility, visibility });
  const relay = await startDatabaseRelay(dsn);
  onTestFinished(() => Promise.all([relay.close(), close()]).then(() => {}));
  const logged: string[] = [];
  const log = pino({}, { write: (line) => logged.push(line) });
  async function start(database: { dsn: string; listenDsn?: string } = { dsn: relay.dsn }) {
    const resolver = await startTestResolver(database.dsn, { database }, { log });
    onTestFinished(() => {
      relay.restore();
      return resolver.stop();
    });
    return resolver;
  }
  return { sql, dsn, owner, relay, logged, start };
}

test.concurrent.for(["cut", "freeze"] as const)(
  "with the database %s, cached links work, the rest get 503, and all recovers",
  async (fault, context) => {
    const { expect } = context;
    const { sql, owner, relay, start } = await setUp(context);
    const resolver = await start();
    await expect.poll(() => resolver.follow("/missing")).toBe(404);

    relay[fault]();
    const undecidable = () =>
      Promise.all([resolver.follow("/unknown"), resolver.follow("/secure", { cookie: owner.cookie })]);
    expect(await undecidable()).toEqual([503, 503]);
    await expect.poll(() => resolver.metric("database_up")).toBe(0);
    expect(await undecidable()).toEqual([503, 503]);
    const answers = await Promise.all(
      ["/public", "/private", "/secure", "/missing", "/-/readyz"].map((path) => resolver.follow(path)),
    );
    expect(answers).toEqual(["https://example.com/public", "https://example.com/private", 503, 503, 200]);

    await sql`update links set visibility = 'secure' where slug = 'public'`;
    await sql`delete from links where slug = 'private'`;
    await addLink(sql, owner, { slug: "missing" });
    relay.restore();
    await expect.poll(() => resolver.follow("/public")).toBe("/auth/login?return_url=/public");
    await expect.poll(() => resolver.follow("/private")).toBe(404);
    await expect.poll(() => resolver.follow("/missing")).toBe("https://example.com/missing");
    await expect.poll(() => resolver.metric("listener_up")).toBe(1);
  },
);

test.concurrent("a link made after the start is cached before anyone asks for it", async (context) => {
  const { sql, owner, relay, start } = await setUp(context);
  const resolver = await start();
  await addLink(sql, owner, { slug: "fresh" });
  await context.expect.poll(() => resolver.metric("cache_links")).toBe(4);
  relay.cut();
  context.expect(await resolver.follow("/fresh")).toBe("https://example.com/fresh");
});

test.concurrent("when notifications silently stop, the resolver warns, polls and listens again", async (context) => {
  const { expect } = context;
  const { sql, dsn, relay, logged, start } = await setUp(context);
  const resolver = await start({ dsn, listenDsn: relay.dsn });
  await expect.poll(() => resolver.metric("listener_up")).toBe(1);
  relay.freeze();
  await sql`delete from links where slug = 'public'`;
  await expect.poll(() => resolver.follow("/public")).toBe(404);
  await expect.poll(() => resolver.metric("listener_up")).toBe(0);
  expect(logged.join()).toContain("polling for changes");
  relay.restore();
  await expect.poll(() => resolver.metric("listener_up")).toBe(1);
});

test.concurrent("started while the database is down, it is alive but not ready until that is back", async (context) => {
  const { expect } = context;
  const { relay, start } = await setUp(context);
  relay.cut();
  const resolver = await start();
  expect(await Promise.all(["/-/healthz", "/-/readyz", "/public"].map((path) => resolver.follow(path)))).toEqual([
    200, 503, 503,
  ]);
  relay.restore();
  await expect.poll(() => resolver.follow("/-/readyz")).toBe(200);
  expect(await resolver.metric("cache_links")).toBe(3);
});

test.concurrent("when the change log is replaced, as in a restore, everything is loaded again", async (context) => {
  const { sql, relay, start } = await setUp(context);
  const resolver = await start();
  await context.expect.poll(() => resolver.follow("/-/readyz")).toBe(200);
  relay.cut();
  await sql`delete from links where slug = 'public'`;
  await sql`
    create table fresh (like link_changes including all);
    drop table link_changes;
    alter table fresh rename to link_changes`.simple();
  relay.restore();
  await context.expect.poll(() => resolver.follow("/public")).toBe(404);
});

test.concurrent("a database that is missing or not migrated stops the start, with the cause", async ({ expect }) => {
  const { dsn, close } = await createDatabase({ empty: true });
  await close();
  await expect(startTestResolver(dsn)).rejects.toThrow('Run "joe-links migrate"');
  const missing = startTestResolver(withDatabaseName(dsn, "never_made"));
  await expect(missing).rejects.toThrow(StartupError);
  await expect(missing).rejects.toThrow('"never_made" does not exist');
});
