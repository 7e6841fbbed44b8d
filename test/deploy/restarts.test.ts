import { beforeAll, describe, expect, test } from "vitest";
import type { Instance } from "../support/instances.ts";
import { outcome, type Stream, steadyStream } from "../support/traffic.ts";
import { GO_HOST, type Installation, startInstallation } from "./installation.ts";
import { PROXIES, startProxy } from "./proxy.ts";

let site: Installation;

beforeAll(async () => {
  site = await startInstallation("one-host");
  return site.stop;
});

/** Waits until the proxy sends it more than health checks. */
async function inUse(instance: Instance): Promise<void> {
  const served = async (): Promise<number> =>
    Math.max(0, ...(await instance.metric('joe_.*_requests_total.*"(?:redirect|/api/)')));
  const before = await served();
  await expect.poll(served).toBeGreaterThan(before);
}

describe.each(PROXIES)("behind %s", (name) => {
  let port: number;

  beforeAll(async () => {
    const proxy = await startProxy(name, "one-host", site.upstreams);
    port = await proxy.tunnel(GO_HOST);
    return proxy.stop;
  });

  const stream = (path: string): Stream =>
    steadyStream([port], path, { host: GO_HOST, cookie: site.ann.cookie, authorization: `Bearer ${site.ann.token}` });

  test("a killed resolver fails no request", async () => {
    const streams = [stream("/wiki"), stream("/payroll")];
    for (const resolver of site.resolvers) {
      await inUse(resolver);
      await resolver.cli.stop("SIGKILL");
      await streams[0]?.more();
      await resolver.start();
    }
    expect(await Promise.all(streams.map(({ stop }) => stop()))).toEqual([
      ["https://example.com/wiki"],
      ["https://example.com/payroll"],
    ]);
  });

  test("a rolling restart of resolvers and apps loses no request, and repeats no write", async () => {
    const streams = [stream("/wiki"), stream("/payroll"), stream("/api/v1/users/me")];
    const body = (): string => JSON.stringify({ slug: `${name}-${++written}`, url: "https://example.com/" });
    let written = 0;
    const writes = steadyStream(
      [port],
      "/api/v1/links",
      { host: GO_HOST, authorization: `Bearer ${site.ann.token}` },
      body,
    );
    async function roll(instances: Instance[]): Promise<void> {
      for (const instance of instances) {
        expect(await instance.cli.stop("SIGTERM")).toMatchObject({ status: 0 });
        await instance.start();
        await inUse(instance);
      }
    }
    await writes.more(5);
    await Promise.all([roll(site.resolvers), roll(site.apps)]);

    expect(await Promise.all([...streams, writes].map(({ stop }) => stop()))).toEqual([
      ["https://example.com/wiki"],
      ["https://example.com/payroll"],
      ["200"],
      ["201"],
    ]);
    expect(await site.sql`select from links where starts_with(slug, ${name})`).toHaveLength(written);
  });
});

test("with every app killed, redirects go on behind both proxies", async ({ onTestFinished }) => {
  const proxies = await Promise.all(PROXIES.map((name) => startProxy(name, "one-host", site.upstreams)));
  for (const proxy of proxies) onTestFinished(proxy.stop);
  const ports = await Promise.all(proxies.map((proxy) => proxy.tunnel(GO_HOST)));
  const streams = ["/wiki", "/payroll", "/nothing"].map((path) =>
    steadyStream(ports, path, { host: GO_HOST, cookie: site.ann.cookie }),
  );
  await Promise.all(site.apps.map(({ cli }) => cli.stop("SIGKILL")));
  for (const port of ports) expect(await outcome(port, "/dashboard", { host: GO_HOST })).toMatch(/^50[23]$/);
  await streams[0]?.more();
  expect(await Promise.all(streams.map(({ stop }) => stop()))).toEqual([
    ["https://example.com/wiki"],
    ["https://example.com/payroll"],
    ["404"],
  ]);
});
