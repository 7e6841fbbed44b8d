// Both proxies stand before the same resolvers and apps, so that each restart tests both.
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import type { Cli } from "../support/cli.ts";
import type { Instance } from "../support/instances.ts";
import { outcome, type Stream, steadyStream } from "../support/traffic.ts";
import { GO_HOST, type Installation, startInstallation } from "./installation.ts";
import { PROXIES, type RunningProxy, startProxy } from "./proxy.ts";

const REDIRECTS = [["https://example.com/wiki"], ["https://example.com/payroll"]];

let site: Installation;
const proxies: RunningProxy[] = [];
let ports: number[];
let headers: Record<string, string>;

beforeAll(async () => {
  site = await startInstallation("one-host");
  headers = { host: GO_HOST, cookie: site.ann.cookie, authorization: `Bearer ${site.ann.token}` };
  for (const name of PROXIES) proxies.push(await startProxy(name, "one-host", site.upstreams));
  ports = await Promise.all(proxies.map((proxy) => proxy.tunnel(GO_HOST)));
});

afterAll(() => Promise.all([site, ...proxies].map(({ stop }) => stop())));

// A status alone doesn't say who sent it.
beforeEach(({ onTestFailed }) => {
  const processes = (): Cli[] => [...site.resolvers, ...site.apps].map(({ cli }) => cli);
  const first = processes();
  onTestFailed(() => {
    const ours = [...new Set([...first, ...processes()])].map((cli) => cli.stderr());
    const lines = [...ours, ...proxies.map((proxy) => proxy.log())].join("\n").split("\n");
    console.error(lines.filter((line) => /err/.test(line) && !/connection refused/i.test(line)).join("\n"));
  });
});

const streams = (...paths: string[]): Stream[] => paths.map((path) => steadyStream(ports, path, headers));
const outcomes = (running: Stream[]): Promise<string[][]> => Promise.all(running.map(({ stop }) => stop()));

/** Waits until each proxy sends it requests, which shows in a series that the streams leave alone. */
async function inUse(instance: Instance): Promise<void> {
  const isApp = site.apps.includes(instance);
  const [path, series] = isApp
    ? ["/api/v1/tags", 'joe_app_requests_total.*"/api/v1/tags"']
    : ["/wiki+", 'joe_resolver_requests_total.*"preview"'];
  for (const port of ports) {
    const before = await instance.metric(series);
    const afterAsking = (): Promise<number[]> => outcome(port, path, headers).then(() => instance.metric(series));
    await expect.poll(afterAsking).not.toEqual(before);
  }
}

test("a killed resolver fails no request", async () => {
  const running = streams("/wiki", "/payroll");
  for (const resolver of site.resolvers) {
    await running[0]?.more();
    await resolver.cli.stop("SIGKILL");
    await running[0]?.more();
    await resolver.start();
    await inUse(resolver);
  }
  expect(await outcomes(running)).toEqual(REDIRECTS);
});

test("a rolling restart of resolvers and apps loses no request, and repeats no write", {
  timeout: 120_000,
}, async () => {
  let written = 0;
  const nextLink = (): string => JSON.stringify({ slug: `written-${++written}`, url: "https://example.com/" });
  const writes = steadyStream(ports, "/api/v1/links", headers, nextLink);
  const running = [...streams("/wiki", "/payroll"), writes];
  async function roll(instances: Instance[]): Promise<void> {
    for (const instance of instances) {
      expect(await instance.cli.stop("SIGTERM")).toMatchObject({ status: 0 });
      await instance.start();
      await inUse(instance);
    }
  }
  await writes.more(5);
  await Promise.all([roll(site.resolvers), roll(site.apps)]);

  expect(await outcomes(running)).toEqual([...REDIRECTS, ["201"]]);
  expect(await site.sql`select from links where starts_with(slug, 'written-')`).toHaveLength(written);
});

test("with every app killed, redirects go on", async () => {
  const running = streams("/wiki", "/payroll", "/nothing");
  await Promise.all(site.apps.map(({ cli }) => cli.stop("SIGKILL")));
  await running[0]?.more(100);
  expect(await outcomes(running)).toEqual([...REDIRECTS, ["404"]]);
});
