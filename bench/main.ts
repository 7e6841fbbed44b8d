import { cpus } from "node:os";
import { Command, InvalidArgumentError, Option } from "commander";
import { startDatabase } from "./database.ts";
import { checkAnswers, type Measurement, measure } from "./measure.ts";
import { reserveCore } from "./processes.ts";
import { report } from "./report.ts";
import { SCENARIOS } from "./scenarios.ts";
import { CONSTANT, RESOLVER, type Server, startServer } from "./servers.ts";

/** The first is the one that ratios refer to. */
const CONTENDERS = [CONSTANT, RESOLVER];
const WARM_UP_SECONDS = 2;

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

const options = new Command("npm run bench --")
  .description("Measures the built resolver beside its baselines, on loopback and an embedded Postgres.")
  .addOption(new Option("--scenario <name>", "what is asked for").choices(Object.keys(SCENARIOS)).default("plain"))
  .addOption(new Option("--transport <name>", "the resolver's").choices(["uws", "node"]).default("uws"))
  .option("--links <count>", "links in the database", count, 10_000)
  .option("--connections <count>", "open at once", count, 64)
  .option("--seconds <count>", "length of a run", count, 4)
  .option("--rounds <count>", "runs of each server, taken in turn", count, 5)
  .parse()
  .opts<
    { scenario: keyof typeof SCENARIOS; transport: string } & Record<
      "links" | "connections" | "seconds" | "rounds",
      number
    >
  >();

const scenario = SCENARIOS[options.scenario](options.links);
const onOwnCore = reserveCore();
console.log(
  `${scenario.title}: ${options.links} links, ${options.connections} connections, median of ${options.rounds} runs of ${options.seconds} s`,
);
console.log(
  `Node ${process.versions.node}, ${cpus()[0]?.model}, ${onOwnCore.length > 0 ? "server on a core of its own" : "cores shared"}\n`,
);

// Ctrl-C ends the servers, which fails the run under way and so leads to the clean-up.
process.once("SIGINT", () => {});
const database = await startDatabase(scenario.links);
const servers: Server[] = [];
try {
  const setting = { scenario, dsn: database.dsn, transport: options.transport };
  for (const contender of CONTENDERS) servers.push(await startServer(contender, setting, onOwnCore));
  for (const server of servers) {
    await checkAnswers(server, scenario);
    await measure(server, scenario, { ...options, seconds: WARM_UP_SECONDS });
  }

  const results = new Map<string, Measurement[]>(CONTENDERS.map(({ name }) => [name, []]));
  for (let round = 0; round < options.rounds; round++) {
    for (const server of servers) results.get(server.contender.name)?.push(await measure(server, scenario, options));
  }
  console.log(report(results));

  await Promise.all(servers.map((server) => server.stop()));
  const redirects = (results.get(RESOLVER.name) ?? []).reduce((sum, { requests }) => sum + requests, 0);
  const clicks = await database.clicks();
  if (clicks < redirects) throw new Error(`only ${clicks} of ${redirects} redirects were counted`);
  console.log("\nClick counting and metrics were on. autocannon is slower than these servers: compare them by CPU.");
} finally {
  await Promise.all(servers.map((server) => server.stop()));
  await database.remove();
}
