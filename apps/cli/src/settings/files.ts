import { readFileSync, statSync } from "node:fs";
import { reason, StartupError } from "@joe-links/runtime";
import { variableName } from "./table.ts";

/** Values by variable name. */
export type Variables = Record<string, string | undefined>;

const LARGEST_FILE = 1_000_000;

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** The text of a file as any editor saves it. Bytes that are no Unicode come back as U+FFFD. */
export function readText(path: string): string {
  try {
    if (statSync(path).size > LARGEST_FILE) throw new Error("it is larger than 1 MB");
    const bytes = readFileSync(path);
    return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r+\n?/g, "\n");
  } catch (error) {
    throw new StartupError(`${path} can't be read: ${reason(error)}`);
  }
}

/** Lines copied from a web page often have no-break spaces. */
function readPasted(path: string): string {
  return readText(path).replaceAll("\u00A0", " ");
}

export async function readDotenv(path: string): Promise<Variables> {
  const { parse } = await import("dotenv");
  // A shell and Docker start a comment only after a space. dotenv would cut a password at its first "#".
  const text = readPasted(path).replace(/^(\s*(?:export\s+)?\w+\s*=[ \t]*)([^\s'"`#]+#[^\s`]*)/gm, "$1`$2`");
  const variables = parse(text);
  for (const [index, line] of text.split("\n").entries()) {
    const name = /^\s*(?:\w+\s+)?(JOE_\w+)/.exec(line)?.[1];
    if (name && !(name in variables)) throw new StartupError(`${path}, line ${index + 1}, must read ${name}=value`);
  }
  return variables;
}

function flatten(value: unknown, path: readonly string[]): [string, string][] {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return Object.entries(value).flatMap(([key, inner]) => flatten(inner, [...path, key]));
  }
  const key = path.join("_").replace(/(?<=[a-z])(?=[A-Z])|[-.]/g, "_");
  return [[variableName(key.toLowerCase().replace(/^joe_/, "")), String(value ?? "")]];
}

/** `db_dsn`, `db-dsn` and `dsn` under `db` all come back as JOE_DB_DSN. */
export async function readYaml(path: string): Promise<Variables> {
  const { parseDocument } = await import("yaml");
  // Every value stays text: a client id of 0123 is not a number.
  const document = parseDocument(readPasted(path), { schema: "failsafe", customTags: ["null"] });
  const [error] = document.errors;
  // The later lines of the message quote the file, which holds secrets.
  if (error) throw new StartupError(`${path} isn't valid YAML: ${error.message.replace(/:?\n.*/s, "")}`);
  const content: unknown = document.toJS() ?? {};
  if (typeof content !== "object" || Array.isArray(content)) {
    throw new StartupError(`${path} must hold lines such as "http_addr: :8080"`);
  }
  return Object.fromEntries(flatten(content, []));
}
