import { fork } from "node:child_process";
import { once } from "node:events";
import { connect } from "@joe-links/db";
import { afterAll, inject, type TestContext, test, vi } from "vitest";
import { createJobs, type JobDefinition, type Jobs } from "../../apps/manage/src/jobs/jobs.ts";
import { createDatabase, type TestDatabase } from "../support/database.ts";
import { appSettings, log } from "../support/settings.ts";

const LEASE_SECONDS = 4;
const database = await createDatabase();
afterAll(database.close);
vi.setConfig({ maxConcurrency: 10 });

function startJobs(
  { onTestFinished }: TestContext,
  definition: JobDefinition,
  { dsn, sql }: TestDatabase = database,
): Jobs {
  const jobs = createJobs({ dsn }, log, LEASE_SECONDS);
  jobs.start({ sql, slowSql: sql, settings: appSettings(dsn, 0), log, jobs }, [definition]);
  onTestFinished(jobs.stop);
  return jobs;
}

function recorder(name: string): JobDefinition & { ids: Array<string | undefined> } {
  const ids: Array<string | undefined> = [];
  return { name, ids, run: async (_context, { id }) => void ids.push(id) };
}

async function record(name: string): Promise<unknown> {
  const [row] = await database.sql`
    select runs, failures, last_error, last_succeeded_at is not null as succeeded from job_runs where name = ${name}`;
  return row;
}

test.concurrent("apps that start together do each run once between them", async (context) => {
  const job = recorder("shared");
  const apps = [startJobs(context, job), startJobs(context, job), startJobs(context, job)];
  const ids = Array.from({ length: 12 }, (_, index) => `id-${index}`);
  await context.expect.poll(() => Promise.all(apps.map((app) => app.send("shared", "first")))).toHaveLength(3);
  await Promise.all(ids.map((id, index) => apps[index % 3]?.send("shared", id)));
  await context.expect.poll(() => job.ids.filter((id) => id !== "first").sort()).toEqual(ids.sort());
});

test.concurrent("a run that outlasts its lease keeps it", async (context) => {
  const { sql } = database;
  const release = new AbortController();
  const job = { name: "long", run: async () => void (await once(release.signal, "abort")) };
  const first = startJobs(context, job);
  startJobs(context, job);
  await context.expect.poll(() => first.send("long")).toBeUndefined();
  await context.expect
    .poll(
      () =>
        sql`select retry_count from joe_links_jobs.job where name = 'long' and started_on > created_on + expire_in + interval '1.5 s'`,
    )
    .toEqual([{ retryCount: 0 }]);
  release.abort();
  await context.expect.poll(() => record("long")).toMatchObject({ runs: 1, succeeded: true });
});

test.concurrent("a failure is recorded and counted, and the job is tried again", async (context) => {
  let tries = 0;
  const jobs = startJobs(context, {
    name: "flaky",
    async run() {
      if (tries++ === 0) throw new Error("out of luck");
    },
  });
  await context.expect.poll(() => jobs.send("flaky")).toBeUndefined();
  await context.expect
    .poll(() => record("flaky"))
    .toEqual({ runs: 2, failures: 1, lastError: "out of luck", succeeded: true });
  context.expect(jobs.tally()).toEqual([{ name: "flaky", succeeded: 1, failed: 1 }]);
});

test.concurrent("a run that a stopping app interrupts goes to the next app, and is no failure", async (context) => {
  let started = false;
  const stopping = startJobs(context, {
    name: "handed-on",
    async run(_context, { signal }) {
      started = true;
      await once(signal, "abort");
      signal.throwIfAborted();
    },
  });
  await context.expect.poll(() => stopping.send("handed-on", "the-id")).toBeUndefined();
  await context.expect.poll(() => started).toBe(true);
  await stopping.stop();

  const job = recorder("handed-on");
  startJobs(context, job);
  await context.expect.poll(() => record("handed-on")).toMatchObject({ failures: 0, succeeded: true });
  context.expect(job.ids).toEqual(["the-id"]);
});

test.concurrent("a run whose app was killed is taken up by another", async (context) => {
  const script = new URL("stuck-app.ts", import.meta.url);
  const doomed = fork(script, [database.dsn, "orphaned", String(LEASE_SECONDS)], { execArgv: ["--import", "tsx"] });
  context.onTestFinished(() => void doomed.kill("SIGKILL"));
  await once(doomed, "message");
  doomed.kill("SIGKILL");

  const job = recorder("orphaned");
  startJobs(context, job);
  await context.expect.poll(() => job.ids).toEqual(["the-id"]);
});

test.concurrent("jobs start once the database is there, and carry on after losing it", async (context) => {
  const own = await createDatabase();
  const server = connect({ dsn: inject("serverDsn") }, { name: "tests", max: 1 });
  context.onTestFinished(() => Promise.all([own.close(), server.end()]).then(() => {}));
  const name = new URL(own.dsn).pathname.slice(1);
  async function setReachable(reachable: boolean): Promise<void> {
    await server`alter database ${server(name)} allow_connections ${reachable ? server`true` : server`false`}`;
    if (!reachable) await server`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = ${name}`;
  }

  const job = recorder("patient");
  let jobs: Jobs | undefined;
  for (const id of ["at the start", "later"]) {
    await setReachable(false);
    jobs ??= startJobs(context, job, own);
    await context.expect(jobs.send("patient", "lost")).rejects.toThrow();
    await setReachable(true);
    await context.expect.poll(() => jobs?.send("patient", id)).toBeUndefined();
    await context.expect.poll(() => job.ids).toContain(id);
  }
});

test.concurrent("a schedule gives one run, however many apps keep it", async (context) => {
  const { sql } = database;
  const job = { ...recorder("every-minute"), schedule: "* * * * *" };
  const minute = (): number => Math.floor(Date.now() / 60_000);
  const firstMinute = minute();
  for (let apps = 0; apps < 3; apps++) startJobs(context, job);
  await context.expect.poll(() => job.ids.length).toBeGreaterThan(0);
  await context.expect
    .poll(
      () =>
        sql`select from joe_links_jobs.version, job_runs where name = ${job.name} and cron_on > last_started_at + interval '2.5 s'`,
    )
    .toHaveLength(1);
  context.expect(job.ids.length).toBeLessThanOrEqual(1 + minute() - firstMinute);
});
