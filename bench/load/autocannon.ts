import { createHistogram, type RecordableHistogram } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import autocannon from "autocannon";
import type { Server } from "../servers.ts";
import { USER_AGENT, visitsOf } from "../traffic.ts";
import type { Load, Run } from "./run.ts";

export interface AutocannonLoad extends Load {
  /** Requests a second. */
  rate?: number;
  /** By default, one for each link. */
  paths?: readonly string[];
  headers?: Record<string, string>;
  /** The share of `paths` that name no link. Their 404s are left out of the latency. */
  unknownShare?: number;
}

/** autocannon sends a second's requests in one burst, so a rate is shared by groups that start at even intervals. */
const GROUPS_AT_A_RATE = 10;

function part<T>(items: readonly T[], index: number, parts: number): T[] {
  const size = Math.ceil(items.length / parts);
  const from = (index * size) % items.length;
  return items.slice(from, from + size);
}

interface Recorder {
  /** autocannon's own histogram counts whole milliseconds. */
  latency: RecordableHistogram;
  /** Until all requests are built, a response may wait on the load generator itself. */
  from: number;
}

async function runGroup(
  port: number,
  paths: readonly string[],
  load: AutocannonLoad,
  recorder: Recorder,
): Promise<autocannon.Result> {
  const { connections, seconds, rate, headers } = load;
  let clients = 0;
  function setupClient(client: autocannon.Client): void {
    client.setRequests(part(paths, clients++, connections).map((path) => ({ path })));
    client.on("response", (status, _bytes, ms) => {
      if (status === 302 && performance.now() - ms > recorder.from) recorder.latency.record(Math.ceil(ms * 1000) || 1);
    });
  }
  return autocannon({
    url: `http://127.0.0.1:${port}`,
    connections,
    duration: seconds,
    ...(rate && { overallRate: rate, ignoreCoordinatedOmission: true }),
    headers: { "user-agent": USER_AGENT, ...headers },
    setupClient,
  });
}

export async function runAutocannon({ port, contender, dataset }: Server, load: AutocannonLoad): Promise<Run> {
  const { connections, rate, unknownShare = 0 } = load;
  const paths = load.paths ?? visitsOf(dataset.traffic).map(({ path }) => path);
  const groups = rate ? GROUPS_AT_A_RATE : 1;
  const share = { ...load, connections: connections / groups, rate: rate && rate / groups };
  const recorder = { latency: createHistogram(), from: Number.POSITIVE_INFINITY };
  const runs: Promise<autocannon.Result>[] = [];
  const startedAt = performance.now();
  for (let group = 0; group < groups; group++) {
    await sleep(Math.max(0, startedAt + (group * 1000) / groups - performance.now()));
    runs.push(runGroup(port, part(paths, group, groups), share, recorder));
  }
  recorder.from = performance.now();
  // A group that ends works out its statistics, which the others' last responses would wait for.
  const lastCounted = setTimeout(
    () => Object.assign(recorder, { from: Number.POSITIVE_INFINITY }),
    startedAt + load.seconds * 1000 - recorder.from,
  );
  const results = await Promise.all(runs).finally(() => clearTimeout(lastCounted));

  const sum = (of: (result: autocannon.Result) => number): number =>
    results.reduce((total, result) => total + of(result), 0);
  const answered = (status: "302" | "404"): number => sum((result) => result.statusCodeStats?.[status]?.count ?? 0);
  const requests = sum((result) => result["2xx"] + result.non2xx);
  const unknown = Math.min(answered("404"), unknownShare && requests * unknownShare + connections);
  const wrong = sum((result) => result.errors) + requests - answered("302") - unknown;
  if (wrong > 0) throw new Error(`${contender.name} failed ${wrong} of ${requests} requests`);
  const milliseconds = (percent: number): number => recorder.latency.percentile(percent) / 1000;
  return {
    requests,
    perSecond: sum((result) => result.requests.average),
    p50Ms: milliseconds(50),
    p99Ms: milliseconds(99),
  };
}
