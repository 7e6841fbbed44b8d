import { loadMigrations, migrate } from "@joe-links/db";
import { VISIBILITIES } from "@joe-links/schema";
import fc from "fast-check";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { type DatabaseRelay, startDatabaseRelay } from "../support/database-relay.ts";
import { request } from "../support/http.ts";
import { type Instance, portsOf, startInstance, startResolvers } from "../support/instances.ts";
import { startPgBouncer } from "../support/pgbouncer.ts";
import { addLink } from "../support/rows.ts";
import { outcome, steadyStream } from "../support/traffic.ts";
import { type FaultyDatabase, startFaultyDatabase, WIKI } from "./database.ts";

const AS_PROMISED = { timeout: 5000 };

let database: FaultyDatabase;
let relay: DatabaseRelay;
let resolvers: [Instance, Instance];
let app: Instance;

beforeAll(async () => {
  database = await startFaultyDatabase();
  relay = await startDatabaseRelay(database.dsn);
  [resolvers, app] = await Promise.all([
    startResolvers({ JOE_DB_DSN: relay.dsn }),
    startInstance("app", { JOE_DB_DSN: database.dsn }),
  ]);
  return async () => {
    await Promise.all([...resolvers, app].map(({ cli }) => cli.stop("SIGKILL")));
    await relay.close();
    await database.remove();
  };
});

const signIn = (slug: string): string => `/auth/login?return_url=/${slug}`;

/** What each resolver answers for each slug. */
function answers(slugs: string[], asked: Instance[] = resolvers): Promise<string[][]> {
  return Promise.all(asked.map(({ port }) => Promise.all(slugs.map((slug) => outcome(port, `/${slug}`)))));
}

async function listening(): Promise<void> {
  for (const resolver of resolvers) await expect.poll(() => resolver.metric("joe_resolver_listener_up")).toEqual([1]);
}

test.each([
  ["the listening connection is cut", "cut", "listener"],
  ["the listening connection goes silent", "freeze", "listener"],
  ["every connection is cut for a while", "cut", ""],
] as const)("when %s, a link that turns secure or is deleted is right within 5 s", async (_, fault, connections) => {
  const { sql, ann } = database;
  const [secured, deleted] = [`secured-${fault}${connections}`, `deleted-${fault}${connections}`];
  for (const slug of [secured, deleted]) await addLink(sql, ann, { slug, url: WIKI });
  await expect.poll(() => answers([secured, deleted])).toEqual(Array(2).fill([WIKI, WIKI]));
  await listening();
  const untouched = steadyStream(portsOf(resolvers), "/wiki");
  for (const slug of [secured, deleted]) steadyStream(portsOf(resolvers), `/${slug}`);

  onTestFinished(relay.restore);
  relay[fault](connections);
  await sql`update links set visibility = 'secure' where slug = ${secured}`;
  await sql`delete from links where slug = ${deleted}`;
  if (connections === "") {
    await expect.poll(() => answers(["unknown"])).toEqual([["503"], ["503"]]);
    relay.restore();
  }
  await expect.poll(() => answers([secured, deleted]), AS_PROMISED).toEqual(Array(2).fill([signIn(secured), "404"]));
  expect(await untouched.stop()).toEqual([WIKI]);
});

test("after a seeded random run of creates, edits and deletes, both resolvers agree with the database", async () => {
  const { sql, credentials } = database;
  const slugs = [..."abcdefgh"].map((letter) => `random-${letter}`);
  const step = fc.record({
    slug: fc.constantFrom(...slugs),
    action: fc.constantFrom("edit", "edit", "visibility", "visibility", "delete"),
    url: fc.nat().map((page) => `https://example.com/${page}`),
    visibility: fc.constantFrom(...VISIBILITIES),
    dropsListeners: fc.nat(39).map((chance) => chance === 0),
  });
  const send = (method: string, path: string, json?: object) =>
    request(app.port, `/api/v1/links${path}`, { method, headers: credentials, body: JSON.stringify(json) });
  const ids = new Map<string, string>();

  async function take({ slug, action, url, visibility, dropsListeners }: ReturnType<typeof step.generate>["value"]) {
    if (dropsListeners) {
      await sql`select pg_terminate_backend(pid) from pg_stat_activity where application_name like '% listener'`;
    }
    const id = ids.get(slug);
    const { status, body } = await (id === undefined
      ? send("POST", "", { slug, url, visibility })
      : action === "delete"
        ? send("DELETE", `/${id}`)
        : send("PUT", `/${id}`, action === "edit" ? { url } : { visibility }));
    expect(status).toBeLessThan(300);
    if (body) ids.set(slug, body.id);
    else ids.delete(slug);
  }

  const untouched = steadyStream(portsOf(resolvers), "/wiki");
  for (const seed of [1, 2, 3]) {
    const steps = fc.sample(step, { seed, numRuns: 60, unbiased: true });
    // Slugs change side by side, each while the resolvers are being asked for it.
    await Promise.all(
      slugs.map(async (slug) => {
        for (const next of steps) if (next.slug === slug) await Promise.all([take(next), answers([slug])]);
      }),
    );
    const links = await sql`select slug, url, visibility from links`;
    const right = slugs.map((slug) => {
      const link = links.find((row) => row.slug === slug);
      return link?.visibility === "secure" ? signIn(slug) : (link?.url ?? "404");
    });
    await expect.poll(() => answers(slugs), AS_PROMISED).toEqual([right, right]);
  }
  expect(await untouched.stop()).toEqual([WIKI]);
});

test("through a transaction pooler alone, a resolver warns, and polls for changes", async () => {
  const { sql, ann, dsn, credentials } = database;
  const pooled = await startInstance("resolver", { JOE_DB_DSN: await startPgBouncer(dsn) });
  onTestFinished(async () => void (await pooled.cli.stop("SIGKILL")));
  const stream = steadyStream([pooled.port], "/wiki");
  await expect.poll(pooled.cli.stderr).toContain("set JOE_DB_LISTEN_DSN");
  expect(await pooled.metric("joe_resolver_listener_up")).toEqual([0]);

  await addLink(sql, ann, { slug: "pooled", url: WIKI });
  await expect.poll(() => answers(["pooled"], [pooled]), AS_PROMISED).toEqual([[WIKI]]);
  await sql`update links set visibility = 'secure' where slug = 'pooled'`;
  await expect.poll(() => answers(["pooled"], [pooled]), AS_PROMISED).toEqual([[signIn("pooled")]]);
  expect(await outcome(pooled.port, "/pooled", credentials)).toBe(WIKI);
  expect(await stream.stop()).toEqual([WIKI]);
});

test("resolvers keep working, and can be restarted, while a later release's compatible migration is applied", async () => {
  const { sql, ann, credentials } = database;
  const [staying, restarted] = resolvers;
  const next = {
    version: 9999,
    name: "9999_next_release",
    up: ["links", "users", "sessions", "click_totals"]
      .map((table) => `alter table ${table} add column later text not null default ''`)
      .join(";"),
    down: "",
    resolverCompatible: true,
  };
  const cached = steadyStream([staying.port], "/wiki");
  const secure = steadyStream(portsOf(resolvers), "/payroll", credentials);
  await secure.more();
  // This reader takes two tables in the order opposite to the migration's, as the look-up of a session does by chance.
  const { migrated } = await sql.begin(async (reader) => {
    await reader`select from sessions`;
    const migrated = migrate(sql, [...(await loadMigrations()), next]);
    const waiting = () => reader`select from pg_locks where relation = 'sessions'::regclass and not granted`;
    await expect.poll(waiting).not.toHaveLength(0);
    await reader`select from users`;
    return { migrated };
  });
  expect(await migrated).toEqual([next.name]);
  await secure.more();
  expect(await secure.stop()).toEqual(["https://example.com/payroll"]);

  await restarted.cli.stop();
  await restarted.start();
  await addLink(sql, ann, { slug: "migrated", url: WIKI });
  await expect.poll(() => answers(["migrated", "unknown"]), AS_PROMISED).toEqual(Array(2).fill([WIKI, "404"]));
  await expect
    .poll(() => sql`select 1 from click_totals, links where id = link_id and slug = 'migrated' and clicks > 1`)
    .toHaveLength(1);
  expect(await cached.stop()).toEqual([WIKI]);
});
