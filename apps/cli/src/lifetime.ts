import { constants } from "node:os";
import { StartupError } from "@joe-links/runtime";

export interface Lifetime {
  /** Adds a step to the shutdown, which runs its steps in reverse order. */
  defer(step: () => unknown): void;
  /** Resolves at the first SIGINT, SIGTERM or SIGHUP. */
  stopRequested: Promise<NodeJS.Signals>;
  /** True after SIGTERM. After Ctrl-C or a failure, no load balancer is waiting to be told. */
  shouldDrain(): boolean;
}

/** Runs a command and then shuts down what it started, however it ends. A signal only asks it to end. */
export async function withLifetime<T>(work: (lifetime: Lifetime) => Promise<T>): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const stopRequested = new Promise<NodeJS.Signals>((resolve) => {
    // Repeats change nothing: one Ctrl-C arrives twice under npm, which passes signals on.
    for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      process.on(name, () => {
        received ??= name;
        resolve(name);
      });
    }
  });
  const steps: (() => unknown)[] = [];
  try {
    return await work({
      defer: (step) => void steps.unshift(step),
      stopRequested,
      shouldDrain: () => received === "SIGTERM",
    });
  } finally {
    for (const step of steps) {
      try {
        await step();
      } catch (error) {
        console.error(error);
        process.exitCode = 1;
      }
    }
  }
}

/** For work that isn't worth finishing once a signal has come. */
export function unlessInterrupted<T>({ stopRequested }: Lifetime, work: Promise<T>): Promise<T> {
  return Promise.race([work, stopRequested.then((signal) => Promise.reject(new Interrupted(signal)))]);
}

export class Interrupted extends StartupError {
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super(`Interrupted by ${signal}.`);
    this.exitCode = 128 + constants.signals[signal];
  }
}
