export * from "./commands.ts";
export * from "./import-db/index.ts";
export * from "./start.ts";
