export * from "./drain.ts";
export * from "./errors.ts";
export * from "./exchange.ts";
export * from "./installation.ts";
export * from "./log.ts";
export * from "./service.ts";
export * from "./settings.ts";
export * from "./slow-clients.ts";
