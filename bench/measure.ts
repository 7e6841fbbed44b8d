import { createHistogram } from "node:perf_hooks";
import autocannon from "autocannon";
import { request } from "../test/support/http.ts";
import { usageOf } from "./processes.ts";
import type { Scenario } from "./scenarios.ts";
import type { Server } from "./servers.ts";

export interface Load {
  connections: number;
  seconds: number;
}

export interface Measurement {
  requests: number;
  perSecond: number;
  p50Ms: number;
  p99Ms: number;
  cpuMicroseconds: number;
  residentMb: number;
}

const CHECKED_VISITS = 500;
/** A browser's, since the resolver reads it to tell people from crawlers. */
const USER_AGENT =
  "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";

/** Throws unless a sample of the visits leads where it should. Under load, only the status is checked. */
export async function checkAnswers({ port, contender }: Server, scenario: Scenario): Promise<void> {
  const step = Math.ceil(scenario.visits.length / CHECKED_VISITS);
  for (const visit of scenario.visits.filter((_, at) => at % step === 0)) {
    const { status, location } = await request(port, visit.path);
    if (location !== contender.expected(visit, scenario)) {
      throw new Error(`${contender.name} answered ${visit.path} with ${status} ${location}`);
    }
  }
}

export async function measure(
  server: Server,
  { visits }: Scenario,
  { connections, seconds }: Load,
): Promise<Measurement> {
  // autocannon's own histogram counts whole milliseconds.
  const latency = createHistogram();
  let clients = 0;
  function setupClient(client: autocannon.Client): void {
    const share = clients++ % visits.length;
    client.setRequests(visits.filter((_, at) => at % connections === share).map(({ path }) => ({ path })));
    client.on("response", (_status, _bytes, ms) => latency.record(Math.ceil(ms * 1000) || 1));
  }
  const url = `http://127.0.0.1:${server.port}`;
  const before = usageOf(server.pid);
  const result = await autocannon({
    url,
    connections,
    duration: seconds,
    headers: { "user-agent": USER_AGENT },
    setupClient,
  });
  const after = usageOf(server.pid);

  const requests = latency.count;
  const wrong = result.errors + requests - (result.statusCodeStats?.["302"]?.count ?? 0);
  if (wrong > 0) throw new Error(`${server.contender.name} failed ${wrong} of ${requests} requests`);
  return {
    requests,
    perSecond: requests / result.duration,
    p50Ms: latency.percentile(50) / 1000,
    p99Ms: latency.percentile(99) / 1000,
    cpuMicroseconds: ((after.cpuSeconds - before.cpuSeconds) * 1e6) / requests,
    residentMb: after.residentBytes / 2 ** 20,
  };
}
