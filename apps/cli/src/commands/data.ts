import { type Command, InvalidArgumentError } from "commander";
import { takeSettings } from "../settings/load.ts";

/** Gives a command what `withDatabase` reads. */
export function takeDatabase(command: Command): Command {
  return takeSettings(command.option("--demo", "use the demo's database"), "database");
}

function migrationNumber(typed: string): number {
  if (/^\d+$/.test(typed)) return Number(typed);
  throw new InvalidArgumentError("Give the number of the last migration to keep, or 0 to keep none.");
}

export function addDataCommands(program: Command): void {
  const migrate = takeDatabase(program.command("migrate"))
    .description("apply the pending migrations and exit")
    .option("--down-to <n>", "reverse the migrations after number n, and drop their data", migrationNumber)
    .action(async (): Promise<void> => (await import("./migrate.ts")).runMigrations(migrate));
}
