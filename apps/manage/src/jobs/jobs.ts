import type { DatabaseSettings, Logger } from "@joe-links/runtime";
import type { AppContext } from "../context.ts";

export interface JobDefinition {
  name: string;
  /** A cron expression in UTC. A job without one runs when it is sent. */
  schedule?: string;
  /** Must be safe to repeat. `signal` aborts when the app stops; a job that then throws is taken up again. */
  run(context: AppContext, job: { id: string | undefined; signal: AbortSignal }): Promise<void>;
}

export interface Jobs {
  /** Starts working in the background, and keeps trying while the database is away. */
  start(context: AppContext, definitions: readonly JobDefinition[]): void;
  /** Queues a run. `id` names the row that the job is about, which holds all its lasting state. */
  send(name: string, id?: string): Promise<void>;
  stop(): Promise<void>;
}

export function createJobs(_database: DatabaseSettings, _log: Logger): Jobs {
  return { start() {}, async send() {}, async stop() {} };
}
