import { Registry } from "prom-client";
import type { AppContext } from "../context.ts";
import type { App } from "../routes.ts";

export function collectMetrics(_app: App, _context: AppContext): Registry {
  return new Registry();
}
