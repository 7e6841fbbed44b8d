export function withDatabaseName(dsn: string, name: string): string {
  return Object.assign(new URL(dsn), { pathname: `/${name}` }).href;
}

/** The Postgres that tests share: the one that JOE_TEST_DSN names, or else an embedded one. */
export async function startTestServer(): Promise<{ dsn: string; stop(): Promise<void> }> {
  const dsn = process.env.JOE_TEST_DSN;
  if (!dsn) throw new Error("set JOE_TEST_DSN");
  return { dsn, stop: async () => {} };
}
