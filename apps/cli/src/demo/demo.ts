import type { Address, DatabaseSettings } from "@joe-links/runtime";
import { ownCommand, shellWord, type Tip } from "../announce.ts";
import { usePool } from "../database.ts";
import type { Lifetime } from "../lifetime.ts";
import { localOrigin } from "../settings/services.ts";
import type { Settings } from "../settings/table.ts";
import { DEMO_ACCOUNTS, startDemoProvider } from "./provider.ts";
import { seedDemo } from "./seed.ts";

export interface Demo {
  /** The given settings, with sign-in set up. */
  settings: Settings;
  tips: readonly Tip[];
}

/** Starts the demo's provider, and fills its migrated database the first time. */
export async function startDemo(
  lifetime: Lifetime,
  given: Settings,
  address: Address,
  database: DatabaseSettings,
): Promise<Demo> {
  const origin = localOrigin(address);
  const redirectUrl = `${origin}/auth/callback`;
  const provider = await startDemoProvider({ host: "127.0.0.1", port: 0, redirectUrls: [redirectUrl] });
  lifetime.defer(() => provider.close());
  await usePool(lifetime, database, (sql) => seedDemo(sql, provider.issuer));

  const adminEmail = DEMO_ACCOUNTS.find(({ admin }) => admin)?.email;
  const dataDir = given.dataDir ? ` --data-dir ${shellWord(given.dataDir)}` : "";
  return {
    settings: {
      ...given,
      oidcIssuer: provider.issuer,
      oidcClientId: provider.clientId,
      oidcClientSecret: provider.clientSecret,
      oidcRedirectUrl: redirectUrl,
      adminEmail,
      insecureCookies: true,
    },
    tips: [
      ["Sign in", `${origin}/dashboard (pick a sample account)`],
      ["Follow a link", `curl -i ${origin}/wiki`],
      ["Get a token", `${ownCommand()} token create --demo${dataDir} --email ${adminEmail} --name curl`],
    ],
  };
}
