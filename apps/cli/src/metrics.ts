import { createServer } from "node:http";
import type { Address, Logger, Service } from "@joe-links/runtime";
import type { Lifetime } from "./lifetime.ts";
import { listen } from "./ports.ts";

/** Serves the figures of whatever is in `services` at the time of each request. */
export async function serveMetrics(
  lifetime: Lifetime,
  address: Address | undefined,
  services: readonly Pick<Service, "metrics">[],
  log: Logger,
): Promise<void> {
  if (!address) return;
  const { AggregatorRegistry } = await import("prom-client");
  const server = createServer(async (request, response) => {
    if (request.url?.split("?")[0] !== "/metrics") return void response.writeHead(404).end("Only /metrics is here.\n");
    try {
      const registry = AggregatorRegistry.aggregate(await Promise.all(services.map((service) => service.metrics())));
      const text = await registry.metrics();
      response.writeHead(200, { "content-type": registry.contentType }).end(text);
    } catch (err) {
      log.error({ err }, "could not collect metrics");
      response.writeHead(500).end();
    }
  });
  const port = await listen(server, address, "JOE_METRICS_ADDR");
  lifetime.defer(() => server.close().closeAllConnections());
  log.info({ port }, "serving /metrics");
}
