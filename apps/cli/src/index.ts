export { type EmbeddedPostgres, startEmbeddedPostgres } from "./embedded/server.ts";
