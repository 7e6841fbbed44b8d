import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { hashSecret, loadMigrations } from "@joe-links/db";
import { VERSION } from "@joe-links/runtime";
import { expect, onTestFinished, test } from "vitest";
import { runCli, scratchFolder, startCli } from "../support/cli.ts";
import { createDatabase } from "../support/database.ts";
import { freePort, request } from "../support/http.ts";
import { addLink, addUser } from "../support/rows.ts";

async function database(options = {}) {
  const created = await createDatabase(options);
  onTestFinished(created.close);
  return { ...created, env: { JOE_DB_DSN: created.dsn } };
}

test("--version and --help need no settings", async () => {
  expect(await runCli(["--version"])).toEqual({ status: 0, stdout: `${VERSION}\n`, stderr: "" });
  const help = await runCli(["--help"]);
  for (const name of ["serve", "resolver", "app", "migrate", "token", "backup", "restore"]) {
    expect(help.stdout).toMatch(new RegExp(`^  ${name} `, "m"));
  }
});

test("bad settings end a command with one message and no stack", async () => {
  const { status, stdout, stderr } = await runCli(["serve"], { env: { JOE_CACHE_SIZE: "big" } });
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^The settings need fixing:\n {2}- JOE_CACHE_SIZE .*\n {2}- JOE_DB_DSN is missing.*\n$/);
});

test("a database that is away is named, and its password is not", async () => {
  const { status, stderr } = await runCli([
    "migrate",
    "--db-dsn",
    `postgres://joe:hunter2@127.0.0.1:${await freePort()}/x`,
  ]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Can't connect to the database that JOE_DB_DSN names: .*\n$/);
  expect(stderr).not.toContain("hunter2");
});

async function takenAddress(): Promise<string> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test.each(["resolver", "app"])("%s refuses a port that is taken", async (command) => {
  const address = await takenAddress();
  const { status, stderr } = await runCli([command, "--http-addr", address, "--db-driver", "embedded"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${address}: the port is already in use`)]);
});

test("an app leaves its port alone until it can answer there", async () => {
  const env = { JOE_HTTP_ADDR: await takenAddress(), JOE_DB_DSN: `postgres://joe@127.0.0.1:${await freePort()}/joe` };
  expect((await runCli(["app"], { env })).stderr).toContain("Can't connect to the database");
});

test("migrate goes up and down, and a resolver won't migrate by itself", async () => {
  const { env } = await database({ empty: true });
  const names = (await loadMigrations()).map(({ name }) => name);
  expect((await runCli(["migrate"], { env })).stdout).toBe(names.map((name) => `Applied ${name}\n`).join(""));
  const down = await runCli(["migrate", "--down-to", "2"], { env });
  expect(down.stdout.match(/\d{4}_\w+/g)).toEqual(names.slice(2).reverse());
  await expect(startCli(["resolver"], { env })).rejects.toThrow('Run "joe-links migrate" first');
});

test("token create prints a token alone, which a separate app accepts and counts", async () => {
  const { env, sql } = await database({ empty: true });
  const create = (email: string) => runCli(["token", "create", "--email", email, "--name", "ci", "--admin"], { env });
  const [good, bad] = await Promise.all([create("Ann@example.com"), create("ann")]);
  expect(good).toEqual({ status: 0, stdout: expect.stringMatching(/^\w+\n$/), stderr: "" });
  expect(bad).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^.*email.*\n$/) });
  const token = good.stdout.trim();
  expect(await sql`select email, role, token_hash from users left join api_tokens on user_id = users.id`).toEqual([
    { email: "ann@example.com", role: "admin", tokenHash: hashSecret(token) },
  ]);

  const metricsPort = await freePort();
  const app = await startCli(["app", "--http-addr", "127.0.0.1:0", "--metrics-addr", `127.0.0.1:${metricsPort}`], {
    env,
  });
  const headers = { authorization: `Bearer ${token}` };
  expect(await request(app.port, "/api/v1/links", { headers })).toMatchObject({ status: 200 });
  expect((await request(metricsPort, "/metrics")).text).toMatch(/^# TYPE /m);
  expect(app.logs()).toContainEqual(
    expect.objectContaining({ level: "warn", msg: expect.stringContaining("JOE_OIDC_ISSUER") }),
  );
  expect(await app.stop()).toMatchObject({ status: 0 });
});

test("token create without a database says how to get one for the demo", async () => {
  const args = ["token", "create", "--email", "ann@example.com", "--name", "ci", "--data-dir", scratchFolder()];
  expect(await runCli(args)).toMatchObject({ status: 1, stderr: expect.stringContaining("add --demo") });
});

test.each([
  [["resolver"], 1],
  [["resolver", "--resolver-workers", "2"], 3],
])("joe-links %j loads nothing of the management app", async (args, processes) => {
  const { env, sql } = await database();
  await addLink(sql, await addUser(sql), { slug: "wiki" });
  const folder = scratchFolder();
  const [hooks, preload, list] = ["hooks.mjs", "preload.mjs", "loaded.txt"].map((name) => join(folder, name)) as [
    string,
    string,
    string,
  ];
  writeFileSync(
    hooks,
    `import { appendFileSync } from "node:fs";
    export function resolve(name, context, next) {
      appendFileSync(${JSON.stringify(list)}, process.pid + " " + name + "\\n");
      return next(name, context);
    }`,
  );
  writeFileSync(preload, `(await import("node:module")).register("./hooks.mjs", import.meta.url);`);
  const resolver = await startCli(args, { env: { ...env, NODE_OPTIONS: `--import=${preload}` } });
  expect((await request(resolver.port, "/wiki")).location).toBe("https://example.com/wiki");
  expect((await request(resolver.port, "/missing")).status).toBe(404);
  await resolver.stop();

  const loaded = readFileSync(list, "utf8");
  expect(loaded.match(/^\d+ postgres$/gm)?.reduce((all, line) => all.add(line), new Set()).size).toBe(processes);
  expect(loaded.match(/ (?:@?fastify|pug|pg-boss|zod|oidc-provider|yaml).*/g)).toBeNull();
});
