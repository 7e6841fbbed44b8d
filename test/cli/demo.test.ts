import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkFallback, checkTarget } from "@joe-links/schema";
import { beforeAll, expect, test } from "vitest";
import { SAMPLE_LINKS } from "../../apps/cli/src/demo/samples.ts";
import { type CliServer, isRunning, runCli, scratchFolder, startCli } from "../support/cli.ts";
import { freePort, request } from "../support/http.ts";

const cwd = scratchFolder();
const options = { cwd, env: { JOE_DATA_DIR: join(cwd, "data") } };
let demo: CliServer;
let headers: Record<string, string>;

const postgresPid = () => Number.parseInt(readFileSync(join(cwd, "data/demo/cluster/postmaster.pid"), "utf8"), 10);
const location = async (path: string) => (await request(demo.port, path)).location;
const api = (method: string, path: string, json?: unknown) =>
  request(demo.port, `/api/v1${path}`, {
    method,
    body: JSON.stringify(json),
    headers: json ? { ...headers, "content-type": "application/json" } : headers,
  });

/** Follows redirects on loopback with a cookie jar, and picks Alice at the provider. Returns where it ends. */
async function visitAsAlice(start: string): Promise<string> {
  const jars: Record<string, Record<string, string>> = {};
  let url = new URL(start);
  let method = "GET";
  for (let hop = 0; hop < 15 && ["localhost", "127.0.0.1"].includes(url.hostname); hop++) {
    const jar = jars[url.hostname] ?? {};
    jars[url.hostname] = jar;
    const cookie = Object.values(jar).join("; ");
    const answer = await request(Number(url.port), url.pathname + url.search, {
      method,
      headers: { host: url.host, cookie },
    });
    for (const line of answer.headers["set-cookie"] ?? []) jar[line.replace(/=.*/, "")] = line.replace(/;.*/, "");
    const choice = /formaction="([^"]*alice)"/.exec(answer.text)?.[1];
    if (!answer.location && !choice) break;
    url = new URL(answer.location ?? choice ?? "", url);
    method = choice ? "POST" : "GET";
  }
  return url.href;
}

beforeAll(async () => {
  writeFileSync(join(cwd, ".env"), "JOE_OIDC_ISSUER=https://id.example.com\nJOE_BASE_URL=https://go.example.com\n");
  demo = await startCli(["serve", "--demo-unless-configured"], options);
});

test("every sample is a link that the product would accept", () => {
  const rules = { urlSchemes: [], shortKeyword: "go" };
  for (const { url, fallbackUrl } of SAMPLE_LINKS) {
    expect(checkTarget(url, rules)).toEqual({ ok: true, url });
    if (fallbackUrl) expect(checkFallback(fallbackUrl, rules)).toEqual({ ok: true, url: fallbackUrl });
  }
});

test("the samples redirect, and their data has a folder of its own", async () => {
  expect(await Promise.all(["/wiki", "/jira/ABC-1", "/pto", "/gh/billing", "/salaries"].map(location))).toEqual([
    "https://wiki.example.com/",
    "https://jira.example.com/browse/ABC-1",
    "https://hr.example.com/leave",
    "https://git.example.com/acme/billing",
    expect.stringMatching(/^\/auth\/login/),
  ]);
  expect(readdirSync(join(cwd, "data"))).toEqual(["demo"]);
});

test("the command in the start-up text gives a token, and so does the same without --demo", async () => {
  const { tips } = demo.logs().find((entry) => entry.tips);
  const shown = await runCli([], { cwd, command: ["sh", "-c", tips["Get a token"]] });
  headers = { authorization: `Bearer ${shown.stdout.trim()}` };
  const created = await api("POST", "/links", { slug: "news", url: "https://example.com/news" });
  await expect.poll(() => location("/news")).toBe("https://example.com/news");
  await api("PUT", `/links/${created.body.id}`, { url: "https://example.com/today" });
  await expect.poll(() => location("/news")).toBe("https://example.com/today");

  const plain = await runCli(["token", "create", "--email", "bob@example.com", "--name", "ci"], options);
  expect(plain).toMatchObject({ status: 0, stderr: expect.stringContaining("running demo") });
  expect(isRunning(postgresPid())).toBe(true);
});

test.each(["localhost", "127.0.0.1"])("a secure link opens after signing in at %s", async (host) => {
  expect(await visitAsAlice(`http://${host}:${demo.port}/salaries`)).toBe(
    "https://finance.example.com/compensation/bands",
  );
});

test("the demo won't listen beyond loopback", async () => {
  const outcome = await runCli(["serve", "--demo", "--http-addr", "0.0.0.0:0"], options);
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining("JOE_HTTP_ADDR must be on loopback") });
});

test("killed Postgres comes back with its data", async () => {
  const killed = postgresPid();
  process.kill(killed, "SIGKILL");
  await expect.poll(postgresPid).not.toBe(killed);
  await expect.poll(async () => (await api("GET", "/links")).status, { timeout: 50_000 }).toBe(200);
  expect(await location("/news")).toBe("https://example.com/today");
});

test("after kill -9 of the supervisor, the next start works, with the same users and no new samples", async () => {
  const { body } = await api("GET", "/links?limit=100");
  const help = body.links.find(({ slug }: { slug: string }) => slug === "help");
  expect(await api("DELETE", `/links/${help.id}`)).toMatchObject({ status: 204 });
  const { port } = demo;
  // Its children share its standard error, so this also waits for them.
  await demo.stop("SIGKILL");

  demo = await startCli(["serve", "--demo", "--http-addr", `:${port}`], options);
  expect(await location("/news")).toBe("https://example.com/today");
  expect(await request(port, "/help")).toMatchObject({ status: 404 });
  expect(await visitAsAlice(`http://localhost:${port}/salaries`)).toBe(
    "https://finance.example.com/compensation/bands",
  );
});

test("Ctrl-C leaves no process, not even the Postgres that was taken over", async () => {
  const processes = [postgresPid(), ...demo.children("app"), ...demo.children("resolver")];
  process.kill(-demo.pid, "SIGINT");
  expect(await demo.ended).toMatchObject({ status: 0 });
  expect(processes.map(isRunning)).toEqual([false, false, false]);
});

test("npm start's command runs no demo once a database is configured", async () => {
  const env = { JOE_DB_DSN: `postgres://127.0.0.1:${await freePort()}/links`, JOE_HTTP_ADDR: "127.0.0.1:0" };
  const outcome = await runCli(["serve", "--demo-unless-configured"], { env });
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining("the database that JOE_DB_DSN names") });
});
