import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { installedPath } from "@joe-links/runtime";
import { build } from "esbuild";
import { freePort } from "../test/support/http.ts";
import { findProgram } from "../test/support/programs.ts";
import type { Dataset } from "./database.ts";
import { TARGET_BASE, visitsOf } from "./traffic.ts";

/** A server to measure. */
export interface Contender {
  name: string;
  command(port: number, dataset: Dataset): Promise<string[]>;
  /** Set when it redirects everything to one place. */
  onlyLocation?: string;
  countsClicks?: boolean;
}

const SCRATCH = installedPath("node_modules", ".cache", "bench");

/** Baselines are compiled, so that no TypeScript loader adds to their memory. */
async function baseline(name: string, ...args: string[]): Promise<string[]> {
  const outfile = join(SCRATCH, `${name}.mjs`);
  const entryPoints = [installedPath("bench", "baselines", `${name}.ts`)];
  await build({ entryPoints, outfile, bundle: true, packages: "external", format: "esm", platform: "node" });
  return [process.execPath, outfile, ...args];
}

export const CONSTANT: Contender = {
  name: "uWebSockets.js, constant 302",
  command: (port) => baseline("constant", String(port), `${TARGET_BASE}5000`),
  onlyLocation: `${TARGET_BASE}5000`,
};

export const FASTIFY: Contender = {
  name: "Fastify, one query each",
  command: (port, { dsn }) => baseline("fastify", String(port), dsn),
};

const nginx = findProgram("nginx");

/** Undefined where nginx is not installed. */
export const NGINX: Contender | undefined =
  nginx === undefined
    ? undefined
    : {
        name: "nginx, static map",
        async command(port, { traffic }) {
          const entries = visitsOf(traffic).map(({ path, location }) => `${path} ${location};`);
          const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
            (name) => `${name}_temp_path ${name};`,
          );
          const configuration = `
      daemon off; master_process off; pid nginx.pid; events {}
      http {
        access_log off; keepalive_requests 1000000000; ${folders.join(" ")}
        map_hash_max_size 262144; map_hash_bucket_size 128;
        map $uri $target { ${entries.join("\n")} }
        server {
          listen 127.0.0.1:${port};
          if ($target = "") { return 404; }
          add_header Cache-Control no-store;
          return 302 $target;
        }
      }`;
          await mkdir(SCRATCH, { recursive: true });
          await writeFile(join(SCRATCH, "nginx.conf"), configuration);
          return [nginx, "-p", SCRATCH, "-c", "nginx.conf", "-e", "stderr"];
        },
      };

/** The built product, with click counting and metrics on. */
export function product(command: "resolver" | "serve" | "app", transport: "uws" | "node" = "uws"): Contender {
  return {
    name: `joe-links ${command}${transport === "node" ? ", node:http" : ""}`,
    countsClicks: true,
    async command(port, { dsn }) {
      const flags = {
        "db-driver": "postgres",
        "db-dsn": dsn,
        "http-addr": `127.0.0.1:${port}`,
        "metrics-addr": `127.0.0.1:${await freePort()}`,
        "drain-time": "0s",
        "log-level": "error",
        ...(command !== "app" && { "resolver-transport": transport, "resolver-workers": 1 }),
      };
      const options = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
      return [process.execPath, installedPath("dist", "joe-links.js"), command, ...options];
    },
  };
}
