export * from "./logo.ts";
export * from "./palette.ts";
