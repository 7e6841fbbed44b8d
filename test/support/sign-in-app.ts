import type { AppSettings, OidcSettings } from "@joe-links/runtime";
import { startTestApp, type TestApp } from "./app.ts";
import { freePort } from "./http.ts";
import { startTestProvider, type TestProvider } from "./provider.ts";

export interface SignInApp extends TestApp {
  provider: TestProvider;
}

/** A test app with a provider of its own. Alice has JOE_ADMIN_EMAIL. */
export async function startSignInApp(
  overrides: Partial<AppSettings> = {},
  oidc: Partial<OidcSettings> = {},
): Promise<SignInApp> {
  const port = await freePort();
  const baseUrl = overrides.baseUrl ?? `http://127.0.0.1:${port}`;
  const provider = await startTestProvider(`${overrides.appUrl ?? baseUrl}/auth/callback`);
  const app = await startTestApp({
    address: { host: "127.0.0.1", port },
    baseUrl,
    adminEmail: "alice@example.com",
    oidc: { ...provider.oidc, ...oidc },
    ...overrides,
  });
  return {
    ...app,
    provider,
    async stop(): Promise<void> {
      await app.stop();
      await provider.close();
    },
  };
}
