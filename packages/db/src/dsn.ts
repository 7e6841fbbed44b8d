import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ConnectionOptions } from "node:tls";
import { StartupError } from "@joe-links/runtime";

export interface ConnectionTarget {
  /** The DSN as a URL, without the parameters that the driver would mistake for the server's. */
  url: string;
  ssl: false | "prefer" | ConnectionOptions;
}

const SSL_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];
const SSL_PARAMETERS = /^ssl(?:mode|rootcert|cert|key|password|crl)?$/;
/** libpq's own tuning, which means nothing to this driver. */
const IGNORED_PARAMETERS =
  /^(?:keepalives\w*|tcp_user_timeout|gssencmode|sslsni|sslcompression|fallback_application_name|pgbouncer)$/;
const KEYWORD_PAIR = /\s*(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|((?:[^\s'\\]|\\.)*))\s*/gy;

/** Splits either of libpq's forms, a URL or `host=… dbname=…`, into what precedes the parameters, and those. */
function split(dsn: string): [start: string, parameters: URLSearchParams] {
  const [, start, query = ""] = /^(postgres(?:ql)?:\/\/[^?]*)(?:\?(.*))?$/.exec(dsn) ?? [];
  if (start) return [start, new URLSearchParams(query.replaceAll("+", "%2B"))];
  const pairs = [...dsn.matchAll(KEYWORD_PAIR)];
  if (pairs.length === 0 || pairs.map(([text]) => text).join("") !== dsn) {
    throw new StartupError("must look like postgres://user:password@host:5432/database");
  }
  const parameters = new URLSearchParams();
  for (const [, name = "", quoted, bare = ""] of pairs) parameters.set(name, (quoted ?? bare).replace(/\\(.)/g, "$1"));
  return ["postgres://", parameters];
}

function tlsOptions(parameters: URLSearchParams): ConnectionTarget["ssl"] {
  const given = (name: string): string | undefined => parameters.get(name) || process.env[`PG${name.toUpperCase()}`];
  const file = (name: string, usualName: string): Buffer | undefined => {
    const usual = join(homedir(), ".postgresql", usualName);
    const path = given(name) || (existsSync(usual) ? usual : undefined);
    try {
      return path === undefined ? undefined : readFileSync(path);
    } catch {
      throw new StartupError(`names ${path} as its ${name}, and that file can't be read`);
    }
  };

  const systemRoots = given("sslrootcert") === "system";
  const implied = systemRoots ? "verify-full" : parameters.get("ssl") === "true" ? "require" : "prefer";
  const mode = given("sslmode") || implied;
  if (!SSL_MODES.includes(mode)) throw new StartupError(`has sslmode=${mode}; use one of ${SSL_MODES.join(", ")}`);
  if (systemRoots && mode !== "verify-full") throw new StartupError("needs sslmode=verify-full for sslrootcert=system");
  if (mode === "disable") return false;

  const client = {
    cert: file("sslcert", "postgresql.crt"),
    key: file("sslkey", "postgresql.key"),
    passphrase: given("sslpassword"),
  };
  if (mode === "allow" || mode === "prefer") return client.cert ? { ...client, rejectUnauthorized: false } : "prefer";

  const ca = systemRoots ? undefined : file("sslrootcert", "root.crt");
  const verified = { ...client, ca, crl: file("sslcrl", "root.crl") };
  if (mode === "verify-full") return verified;
  if (ca) return { ...verified, checkServerIdentity: () => undefined };
  if (mode === "verify-ca") throw new StartupError("needs an sslrootcert for sslmode=verify-ca");
  return { ...client, rejectUnauthorized: false };
}

/** Reads a DSN as libpq does. What it throws completes a sentence that starts with the setting's name. */
export function parseDsn(dsn: string): ConnectionTarget {
  const [start, parameters] = split(dsn);
  const kept = [...parameters].filter(([name]) => !SSL_PARAMETERS.test(name) && !IGNORED_PARAMETERS.test(name));
  return { url: `${start}?${new URLSearchParams(kept)}`, ssl: tlsOptions(parameters) };
}
