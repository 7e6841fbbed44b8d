import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { createDatabase, type TestDatabase } from "../support/database.ts";
import { type DatabaseRelay, startDatabaseRelay } from "../support/database-relay.ts";
import { startTestResolver, type TestResolver } from "../support/resolver.ts";

let database: TestDatabase;
let relay: DatabaseRelay;
let resolver: TestResolver;

beforeAll(async () => {
  database = await createDatabase();
  await database.sql`insert into links (slug, url) select s, 'https://old.test/' from unnest('{a,b,hot}'::text[]) s`;
  await database.sql`update click_totals set clicks = 99 from links where id = link_id and slug = 'hot'`;
  relay = await startDatabaseRelay(database.dsn);
  resolver = await startTestResolver(relay.dsn, { cacheSize: 1 });
});
afterEach(() => relay.restore());
afterAll(async () => {
  await resolver.stop();
  await Promise.all([relay.close(), database.close()]);
});

test("concurrent requests for one uncached link share a query", async () => {
  relay.holdAnswers("requests");
  const answers = Promise.all(Array.from({ length: 20 }, () => resolver.follow("/a")));
  await expect.poll(() => resolver.metric("cache_misses_total")).toBe(20);
  relay.restore();
  expect(new Set(await answers)).toEqual(new Set(["https://old.test/"]));
  expect(await resolver.metric("lookup_queries_total")).toBe(1);
});

test("a row that changes while it is being fetched is not kept", async () => {
  relay.holdAnswers("requests", "https://old.test/");
  const early = resolver.follow("/b");
  await expect.poll(relay.held).toContain("https://old.test/");

  // Deleting the cached link too shows when the resolver has heard.
  await database.sql`delete from links where slug in ('a', 'b')`;
  await expect.poll(() => resolver.metric("cache_links")).toBe(0);
  const late = resolver.follow("/b");
  await expect.poll(() => resolver.metric("cache_misses_total")).toBe(22);
  relay.restore();

  expect([await early, await late, await resolver.follow("/b")]).toEqual(["https://old.test/", 404, 404]);
});
