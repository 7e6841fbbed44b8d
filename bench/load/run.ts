import { usageOf } from "../processes.ts";
import type { Server } from "../servers.ts";

export interface Load {
  connections: number;
  seconds: number;
}

export interface Run {
  requests: number;
  perSecond: number;
  p50Ms: number;
  p99Ms: number;
}

export interface Measurement extends Run {
  cpuMicroseconds: number;
  residentMb: number;
}

/** Adds what the run cost the server. */
export async function measure(server: Server, run: () => Promise<Run>): Promise<Measurement> {
  const before = usageOf(server.pid);
  const result = await run();
  const after = usageOf(server.pid);
  const cpuMicroseconds = ((after.cpuSeconds - before.cpuSeconds) * 1e6) / result.requests;
  return { ...result, cpuMicroseconds, residentMb: after.residentBytes / 2 ** 20 };
}
