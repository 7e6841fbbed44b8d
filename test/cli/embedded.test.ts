import { spawn } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startEmbeddedPostgres } from "@joe-links/cli";
import { connect } from "@joe-links/db";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { isRunning, runCli, scratchFolder } from "../support/cli.ts";
import { type OwnPostgres, startOwnPostgres } from "../support/postgres-server.ts";

let server: OwnPostgres;

beforeAll(async () => {
  server = await startOwnPostgres();
  return server.remove;
});

function query(text: string, dsn = server.dsn) {
  const sql = connect({ dsn }, { name: "tests", max: 1 });
  return sql.unsafe(text).finally(() => sql.end());
}

test("it is UTF-8, on loopback only, and wants its generated password", async () => {
  expect(
    await query("select lower('ÄÖ') as text, length('🚦'), current_setting('listen_addresses') as addresses"),
  ).toEqual([{ text: "äö", length: 1, addresses: "127.0.0.1" }]);
  const guessed = Object.assign(new URL(server.dsn), { password: "password" }).href;
  await expect(query("select", guessed)).rejects.toThrow("password authentication failed");
});

test("it recovers its data after kill -9, even when the lock names another live process", async () => {
  await query("create table kept as select 42 as answer");
  const pid = server.pid() ?? Number.NaN;
  process.kill(pid, "SIGKILL");
  await expect.poll(() => isRunning(pid)).toBe(false);
  const stranger = spawn("sleep", ["60"]);
  onTestFinished(() => void stranger.kill());
  const lock = join(server.folder, "cluster/postmaster.pid");
  writeFileSync(lock, readFileSync(lock, "utf8").replace(/^\d+/, String(stranger.pid)));

  expect(server.pid()).toBeUndefined();
  await server.start();
  expect(await query("select answer from kept")).toEqual([{ answer: 42 }]);
  expect(isRunning(stranger.pid ?? Number.NaN)).toBe(true);
});

test("data of another major version is refused, with the way across", async () => {
  const file = join(server.folder, "cluster/PG_VERSION");
  const version = readFileSync(file);
  onTestFinished(() => writeFileSync(file, version));
  writeFileSync(file, "17\n");
  await expect(startEmbeddedPostgres(server.folder)).rejects.toThrow(/Postgres 17.*joe-links backup/);
});

test("commands that start together share one new database, and the last stops it", async () => {
  const folder = scratchFolder();
  const env = { JOE_DB_DRIVER: "embedded", JOE_DATA_DIR: folder, LC_ALL: "de_DE.ISO-8859-1" };
  const outcomes = await Promise.all([1, 2].map(() => runCli(["migrate"], { env })));
  expect(outcomes.map(({ status, stderr }) => [status, stderr])).toEqual([
    [0, ""],
    [0, ""],
  ]);
  expect(outcomes.filter(({ stdout }) => stdout.includes("Applied"))).toHaveLength(1);
  expect(readdirSync(folder)).toEqual(["postgres"]);
  expect(readdirSync(join(folder, "postgres/cluster"))).not.toContain("postmaster.pid");
});
