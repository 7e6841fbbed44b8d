import type { FrontDoor, Logger, ResolverSettings, Service } from "@joe-links/runtime";

export interface ResolverOptions {
  log: Logger;
  /** Takes the requests for the management app, which are otherwise redirected to its origin. */
  frontDoor?: FrontDoor;
  /** For workers: binds the port although siblings listen on it too. */
  sharePort?: boolean;
}

export interface Resolver extends Service {
  transport: "uws" | "node";
}

export async function startResolver(_settings: ResolverSettings, _options: ResolverOptions): Promise<Resolver> {
  throw new Error("the resolver is not built yet");
}
