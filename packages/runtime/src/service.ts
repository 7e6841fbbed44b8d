import type { Registry } from "prom-client";

/** A resolver or a management app that is listening. */
export interface Service {
  port: number;
  /** The current figures. Whoever runs the service serves them, merged with those of its siblings. */
  metrics(): ReturnType<Registry["getMetricsAsJSON"]>;
  /** Turns readiness off, finishes the requests in flight and releases everything. */
  stop(): Promise<void>;
}

/** A reason not to start that the operator can fix. It is printed as it is, without a stack. */
export class StartupError extends Error {}
