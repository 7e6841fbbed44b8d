import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { request } from "../../test/support/http.ts";
import { CONSTANT, product } from "../contenders.ts";
import { credentials } from "../database.ts";
import { type AutocannonLoad, runAutocannon } from "../load/autocannon.ts";
import { type Measurement, measure } from "../load/run.ts";
import { figure, median, percentile, printTable } from "../report.ts";
import { LINKS_PER_SECRET } from "../seed.ts";
import type { Server } from "../servers.ts";
import { visitsOf } from "../traffic.ts";
import { type Suite, WARM_UP_SECONDS } from "./suite.ts";

const RATE = 20_000;
const SECURE_RATE = 2000;
const CONNECTIONS = 40;
/** Several times as many as the resolver remembers, so that each one is new to it. */
const UNKNOWN_NAMES = 50_000;
const PAUSE_BETWEEN_WRITES_MS = 40;

export const latency: Suite = async ({ options, dataset, start }) => {
  const data = await dataset({ links: options.links });
  const [constant, resolver] = [await start(CONSTANT, data), await start(product("resolver"), data)];
  const mixed = visitsOf(data.traffic, UNKNOWN_NAMES).flatMap(({ path }) => [
    path,
    `/${randomBytes(6).toString("hex")}`,
  ]);
  const secrets = Array.from({ length: options.links / LINKS_PER_SECRET }, (_, n) => `/secret-${n}`);
  const { cookie } = await credentials(data, 2);
  const granted = await request(resolver.port, "/secret-0", { headers: { cookie } });
  if (!granted.location?.startsWith("https://")) throw new Error(`a shared link led to ${granted.location}`);

  const cases: [name: string, server: Server, load: Partial<AutocannonLoad>, runs: Measurement[]][] = [
    ["Constant 302, for comparison", constant, {}, []],
    ["Cached links", resolver, {}, []],
    ["Cached links, while half the requests are unknown names", resolver, { paths: mixed, unknownShare: 0.5 }, []],
    [
      "Secure links, for a user they are shared with",
      resolver,
      { paths: secrets, headers: { cookie }, rate: SECURE_RATE },
      [],
    ],
  ];
  for (let round = 0; round <= options.rounds; round++) {
    for (const [, server, load, runs] of cases) {
      const seconds = round === 0 ? WARM_UP_SECONDS : options.seconds;
      const run = await measure(server, () =>
        runAutocannon(server, { connections: CONNECTIONS, seconds, rate: RATE, ...load }),
      );
      if (round > 0) runs.push(run);
    }
  }
  printTable(`Latency at a fixed rate, by autocannon with ${CONNECTIONS} connections.`, [
    ["Traffic", "Requests/s", "p50 ms", "p99 ms", "Server's core, % busy", "Resident MB, first and last run"],
    ...cases.map(([name, , , runs]) => [
      name,
      figure(median(runs, (run) => run.perSecond)),
      figure(
        median(runs, (run) => run.p50Ms),
        2,
      ),
      figure(
        median(runs, (run) => run.p99Ms),
        2,
      ),
      figure(median(runs, (run) => (run.perSecond * run.cpuMicroseconds) / 10_000)),
      [runs[0], runs.at(-1)].map((run) => figure(run?.residentMb ?? Number.NaN)).join(", "),
    ]),
  ]);
};

async function untilServed({ port }: Server, path: string, location: string): Promise<void> {
  const deadline = performance.now() + 5000;
  while ((await request(port, path)).location !== location) {
    if (performance.now() > deadline) throw new Error(`${path} still doesn't lead to ${location}`);
  }
}

export const edits: Suite = async ({ options, dataset, start }) => {
  const data = await dataset({ links: options.links });
  const app = await start(product("app"), data);
  const resolvers = [await start(product("resolver"), data), await start(product("resolver"), data)];
  const headers = await credentials(data, 1);
  const slug = `edited-${randomBytes(4).toString("hex")}`;
  const write = async (method: string, path: string, url: string): Promise<string> => {
    const answer = await request(app.port, `/api/v1/links${path}`, {
      method,
      headers,
      body: JSON.stringify({ slug, url }),
    });
    if (answer.status >= 300) throw new Error(`the API answered ${answer.status} ${answer.text}`);
    return answer.body?.id;
  };
  const id = await write("POST", "", "https://example.com/");

  let delays: number[] = [];
  for (const seconds of [WARM_UP_SECONDS, options.seconds * options.rounds]) {
    const load = { connections: CONNECTIONS / 2, seconds, rate: RATE / 2 };
    const loading = Promise.all(resolvers.map((server) => runAutocannon(server, load)));
    const end = performance.now() + seconds * 1000;
    delays = [];
    while (performance.now() < end) {
      const url = `https://example.com/${performance.now()}`;
      await write("PUT", `/${id}`, url);
      const answeredAt = performance.now();
      await Promise.all(resolvers.map((server) => untilServed(server, `/${slug}`, url)));
      delays.push(performance.now() - answeredAt);
      await sleep(PAUSE_BETWEEN_WRITES_MS);
    }
    await loading;
  }
  await write("DELETE", `/${id}`, "");
  printTable(
    `From the API's answer until both of two resolvers have served the edit, under ${figure(RATE)} requests/s.`,
    [
      ["Edits", "p50 ms", "p99 ms", "Longest ms"],
      [figure(delays.length), ...[50, 99, 100].map((percent) => figure(percentile(delays, percent), 1))],
    ],
  );
};
