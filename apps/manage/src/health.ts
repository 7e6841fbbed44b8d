import type {} from "@fastify/swagger";
import type { Database } from "@joe-links/db";
import type { App } from "./routes.ts";

export function addHealthRoutes(app: App, sql: Database, isStopping: () => boolean): void {
  app.get("/-/healthz", { schema: { hide: true } }, async () => "ok\n");

  app.get("/-/readyz", { schema: { hide: true } }, async (_request, reply) => {
    if (isStopping()) return reply.code(503).send("stopping\n");
    return sql`select 1`.then(
      () => reply.send("ready\n"),
      () => reply.code(503).send("the database is unavailable\n"),
    );
  });
}
