import { type AppSettings, createLogger, type LogLevel, type ResolverSettings } from "@joe-links/runtime";

/** Silent, unless JOE_TEST_LOG names a level. */
export const log = createLogger("test", (process.env.JOE_TEST_LOG as LogLevel | undefined) ?? "silent");

function processSettings(dsn: string) {
  const address = { host: "127.0.0.1", port: 0 };
  return { address, database: { dsn }, shortKeyword: "go", trustedProxies: [], urlSchemes: [], drainMs: 0 };
}

export function resolverSettings(dsn: string, overrides: Partial<ResolverSettings> = {}): ResolverSettings {
  return { ...processSettings(dsn), transport: "auto", cacheSize: 100_000, ...overrides };
}

export function appSettings(dsn: string, port: number, overrides: Partial<AppSettings> = {}): AppSettings {
  return {
    ...processSettings(dsn),
    address: { host: "127.0.0.1", port },
    baseUrl: `http://127.0.0.1:${port}`,
    sessionLifetimeMs: 3_600_000,
    insecureCookies: true,
    linkCheckHosts: [],
    timeZone: "UTC",
    ...overrides,
  };
}
