import { VERSION } from "@joe-links/runtime";
import { Command } from "commander";
import { addClientCommands } from "./commands/client.ts";
import { addDataCommands } from "./commands/data.ts";
import { addImportDbCommand } from "./commands/import-db.ts";
import { addServerCommands } from "./commands/servers.ts";

/** Every process loads these, the resolver too, so each imports the code of its action only when it runs. */
const COMMANDS: readonly ((program: Command) => void)[] = [
  addServerCommands,
  addDataCommands,
  addImportDbCommand,
  addClientCommands,
];

export function buildProgram(): Command {
  const program = new Command("joe-links")
    .description("Self-hosted go links: type go/jira, land on Jira.")
    .version(VERSION)
    .addHelpText(
      "after",
      '\nTry it with "joe-links serve --demo".\nSettings come from flags, then JOE_* variables, then .env, then joe-links.yaml.',
    );
  for (const add of COMMANDS) add(program);
  return program;
}
