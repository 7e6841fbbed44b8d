import { beforeAll, expect, onTestFinished, test } from "vitest";
import { request } from "../support/http.ts";
import { type Instance, portsOf, startInstance, startResolvers } from "../support/instances.ts";
import { addLink } from "../support/rows.ts";
import { outcome, steadyStream } from "../support/traffic.ts";
import { type FaultyDatabase, startFaultyDatabase, WIKI } from "./database.ts";

/** Well above the time-outs of the resolver and the app, and well below how long TCP would wait. */
const PROMPT_MS = 12_000;

let database: FaultyDatabase;
let resolvers: Instance[];
let app: Instance;

beforeAll(async () => {
  database = await startFaultyDatabase();
  const { sql, ann, dsn } = database;
  // The most clicked links fill the cache, and leave no room for the cold ones.
  for (const slug of ["spare-1", "spare-2"]) await addLink(sql, ann, { slug });
  await sql`update click_totals set clicks = 1000`;
  for (const fault of ["stopped", "frozen"]) await addLink(sql, ann, { slug: `cold-${fault}` });
  const env = { JOE_DB_DSN: dsn, JOE_CACHE_SIZE: "4" };
  [resolvers, app] = await Promise.all([startResolvers(env), startInstance("app", env)]);
  return async () => {
    await Promise.all([...resolvers, app].map(({ cli }) => cli.stop("SIGKILL")));
    await database.remove();
  };
});

async function promptly<T>(work: Promise<T>): Promise<T> {
  const startedAt = Date.now();
  const result = await work;
  expect(Date.now() - startedAt).toBeLessThan(PROMPT_MS);
  return result;
}

test.each([
  ["stopped", () => database.stop(), () => database.start()],
  ["frozen", () => database.freeze(), () => database.thaw()],
])("with Postgres %s, cached links work, the rest is refused promptly, and all recover", async (fault, harm, mend) => {
  const { credentials } = database;
  const everywhere = (path: string): Promise<string[]> =>
    Promise.all(resolvers.map(({ port }) => outcome(port, path, credentials)));
  const fromApp = (path: string) => request(app.port, path, { headers: credentials });
  const cached = steadyStream(portsOf(resolvers), "/wiki");
  const secure = steadyStream(portsOf(resolvers), "/payroll", credentials);
  const api = steadyStream([app.port], "/api/v1/users/me", credentials);
  await api.more(5);

  onTestFinished(mend);
  await harm();
  const [cold, missing, payroll, json, page, readiness] = await promptly(
    Promise.all([
      everywhere(`/cold-${fault}`),
      everywhere(`/missing-${fault}`),
      everywhere("/payroll"),
      fromApp("/api/v1/links"),
      fromApp("/dashboard"),
      fromApp("/-/readyz"),
    ]),
  );
  expect([...cold, ...missing, ...payroll]).toEqual(Array(6).fill("503"));
  expect(json).toMatchObject({ status: 503, body: { code: "UNAVAILABLE" } });
  expect(page).toMatchObject({ status: 503, text: expect.stringContaining("database is unavailable") });
  expect(readiness.status).toBe(503);
  const stylesheet = /href="(\/static\/[^"]+\.css[^"]*)"/.exec(page.text)?.[1] ?? "no stylesheet";
  for (const path of [stylesheet, "/-/healthz", "/-/readyz?exclude=database"]) {
    expect(await outcome(app.port, path), path).toBe("200");
  }
  expect(await everywhere("/-/readyz")).toEqual(["200", "200"]);
  // These would take a time-out each if the app asked the database for every request.
  await promptly(api.more(8));

  await mend();
  await expect.poll(() => everywhere("/payroll")).toEqual(Array(2).fill("https://example.com/payroll"));
  await expect.poll(() => everywhere(`/cold-${fault}`)).toEqual(Array(2).fill(`https://example.com/cold-${fault}`));
  const body = JSON.stringify({ slug: `after-${fault}`, url: WIKI });
  await expect.poll(() => outcome(app.port, "/-/readyz")).toBe("200");
  await expect.poll(() => outcome(app.port, "/api/v1/links", credentials, body)).toBe("201");
  await expect.poll(() => everywhere(`/after-${fault}`)).toEqual([WIKI, WIKI]);
  for (const resolver of resolvers) await expect.poll(() => resolver.metric("joe_resolver_listener_up")).toEqual([1]);

  expect(await cached.stop()).toEqual([WIKI]);
  expect(await secure.stop()).toEqual(["503", "https://example.com/payroll"]);
  expect(await api.stop()).toEqual(["200", "503"]);
});

test("with Postgres frozen, SIGTERM still ends every process", async () => {
  database.freeze();
  const outcomes = await Promise.all([...resolvers, app].map(({ cli }) => cli.stop("SIGTERM")));
  expect(outcomes.map(({ status }) => status)).toEqual([0, 0, 0]);
});
