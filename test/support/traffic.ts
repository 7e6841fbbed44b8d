import { setTimeout as pause } from "node:timers/promises";
import { onTestFinished, vi } from "vitest";
import { request } from "./http.ts";

export interface Stream {
  /** Waits until this many more requests have ended. */
  more(count?: number): Promise<void>;
  /** The different outcomes so far, once the requests under way have ended. */
  stop(): Promise<string[]>;
}

const CLIENTS_PER_PORT = 2;
const PAUSE_MS = 40;
const LONGEST_MS = 120_000;

/** Where a path redirects to, or else its status, or the code of the error that came in place of an answer. */
export function outcome(port: number, path: string, headers?: Record<string, string>, body?: string): Promise<string> {
  return request(port, path, { method: body ? "POST" : "GET", headers, body }).then(
    ({ location, status }) => (status >= 300 && location) || String(status),
    (error: NodeJS.ErrnoException) => error.code ?? error.message,
  );
}

/**
 * Asks each loopback port for a path over and over, on kept-alive connections, until the test ends at the latest.
 * With `nextBody`, it posts.
 */
export function steadyStream(
  ports: number[],
  path: string,
  headers?: Record<string, string>,
  nextBody?: () => string,
): Stream {
  const outcomes = new Set<string>();
  let ended = 0;
  let deadline = Date.now() + LONGEST_MS;

  async function client(port: number): Promise<void> {
    for (; Date.now() < deadline; ended++) {
      outcomes.add(await outcome(port, path, headers, nextBody?.()));
      await pause(PAUSE_MS);
    }
  }
  const clients = ports.flatMap((port) => Array.from({ length: CLIENTS_PER_PORT }, () => client(port)));

  async function stop(): Promise<string[]> {
    deadline = 0;
    await Promise.all(clients);
    return [...outcomes].sort();
  }
  onTestFinished(async () => void (await stop()));
  return {
    stop,
    async more(count = 20): Promise<void> {
      const wanted = ended + count;
      await vi.waitUntil(() => ended >= wanted, { timeout: 30_000, interval: 10 });
    },
  };
}
