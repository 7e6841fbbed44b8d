import { type Command, Option } from "commander";
import { takeSettings } from "../settings/load.ts";

export function addServerCommands(program: Command): void {
  const serve = program
    .command("serve")
    .description("migrate, then run the resolver and the app on one port (default :8080)")
    .option("--demo", "run on loopback, with a database, accounts and links of its own")
    .addOption(new Option("--demo-unless-configured", "what npm start runs").hideHelp())
    .action(async (): Promise<void> => (await import("./serve.ts")).serve(serve));
  takeSettings(serve, "database", "server", "resolver", "app");

  const resolver = program
    .command("resolver")
    .description("run the resolver alone (default :8081)")
    .action(async (): Promise<void> => (await import("./resolver.ts")).runResolver(resolver));
  takeSettings(resolver, "database", "server", "resolver");

  const app = program
    .command("app")
    .description("migrate, then run the management app alone (default :8082)")
    .action(async (): Promise<void> => (await import("./app.ts")).runApp(app));
  takeSettings(app, "database", "server", "app");
}
