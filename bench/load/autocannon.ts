import { createHistogram } from "node:perf_hooks";
import autocannon from "autocannon";
import type { Server } from "../servers.ts";
import { USER_AGENT, visitsOf } from "../traffic.ts";
import type { Load, Run } from "./run.ts";

export interface AutocannonLoad extends Load {
  /** Requests a second. autocannon sends each second's share as fast as it is answered, and then waits. */
  rate?: number;
  /** By default, one for each link. */
  paths?: readonly string[];
  headers?: Record<string, string>;
  /** The share of `paths` that name no link. Their 404s are left out of the latency. */
  unknownShare?: number;
}

export async function runAutocannon({ port, contender, dataset }: Server, load: AutocannonLoad): Promise<Run> {
  const { connections, seconds, rate, headers, unknownShare = 0 } = load;
  const paths = load.paths ?? visitsOf(dataset.traffic).map(({ path }) => path);
  // autocannon's own histogram counts whole milliseconds.
  const latency = createHistogram();
  // The first request of each connection waits while the requests of the others are being built.
  const started = new Set<autocannon.Client>();
  let clients = 0;
  function setupClient(client: autocannon.Client): void {
    const size = Math.ceil(paths.length / connections);
    const from = (clients++ * size) % paths.length;
    client.setRequests(paths.slice(from, from + size).map((path) => ({ path })));
    client.on("response", (status, _bytes, ms) => {
      if (!started.has(client)) started.add(client);
      else if (status === 302) latency.record(Math.ceil(ms * 1000) || 1);
    });
  }
  const result = await autocannon({
    url: `http://127.0.0.1:${port}`,
    connections,
    duration: seconds,
    overallRate: rate,
    ...(rate && { ignoreCoordinatedOmission: true }),
    headers: { "user-agent": USER_AGENT, ...headers },
    setupClient,
  });

  const answered = (status: "302" | "404"): number => result.statusCodeStats?.[status]?.count ?? 0;
  const requests = Object.values(result.statusCodeStats ?? {}).reduce((sum, { count = 0 }) => sum + count, 0);
  const unknown = Math.min(answered("404"), unknownShare && requests * unknownShare + connections);
  const wrong = result.errors + requests - answered("302") - unknown;
  if (wrong > 0) throw new Error(`${contender.name} failed ${wrong} of ${requests} requests`);
  const [p50Ms, p99Ms] = [latency.percentile(50) / 1000, latency.percentile(99) / 1000];
  return { requests, perSecond: result.requests.average, p50Ms, p99Ms };
}
