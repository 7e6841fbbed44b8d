import { createLogger, type Service } from "@joe-links/runtime";
import type { Command } from "commander";
import { announce } from "../announce.ts";
import { migrateAndLog, reachDatabase } from "../database.ts";
import { unlessInterrupted, withLifetime } from "../lifetime.ts";
import { serveMetrics } from "../metrics.ts";
import { claimAddress } from "../ports.ts";
import { runHere } from "../processes/assignment.ts";
import { loadSettings } from "../settings/load.ts";
import { databaseIsSet, oidcIsWhole } from "../settings/rules.ts";
import { appSettings, appWarnings, localOrigin } from "../settings/services.ts";

export async function runApp(command: Command): Promise<void> {
  const settings = await loadSettings(command, { rules: [databaseIsSet, oidcIsWhole] });
  const { logLevel } = settings;
  const log = createLogger("app", logLevel);

  await withLifetime(async (lifetime) => {
    const wanted = settings.httpAddr ?? { host: undefined, port: 8082 };
    // Trying the port out would accept and drop a proxy's connection, and a proxy can't repeat a write that it has sent.
    const address = wanted.port === 0 ? await claimAddress(wanted) : wanted;
    const services: Pick<Service, "metrics">[] = [];
    await serveMetrics(lifetime, settings.metricsAddr, services, log);
    const database = await reachDatabase(lifetime, settings, log);
    await migrateAndLog(lifetime, database, log);
    const app = appSettings(settings, address, database);
    for (const warning of appWarnings(settings, app)) log.warn(warning);

    const running = await unlessInterrupted(lifetime, runHere({ role: "app", settings: app, logLevel }));
    lifetime.defer(() => running.stop(lifetime.shouldDrain()));
    services.push(running);
    announce("The joe-links app", localOrigin(address), log);
    log.info({ signal: await lifetime.stopRequested }, "stopping");
  });
}
