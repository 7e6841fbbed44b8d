import type { Transaction } from "@joe-links/db";
import type { AppContext } from "../context.ts";
import type { Identity } from "./identity.ts";
import { type Account, countOtherAdmins, saveInAdminGroup, saveRole } from "./queries.ts";

interface SignIn {
  /** The user with their new profile and their old role. */
  account: Account;
  identity: Identity;
  /** The user as they were, unless this is their first sign-in. */
  known: Account | undefined;
  /** The pending user that this sign-in claimed. */
  pending: Account | undefined;
}

/** A sign-in leaves the stored role alone, except as JOE_ADMIN_EMAIL, admin groups or a pending admin call for. */
export async function settleRole({ settings, log }: AppContext, sql: Transaction, signIn: SignIn): Promise<void> {
  const { account, identity, known, pending } = signIn;
  const hasAdminEmail = account.emailTrusted && account.email === settings.adminEmail?.toLowerCase();
  const isAlone = async (): Promise<boolean> => (await countOtherAdmins(sql, account.id)) === 0;

  if (account.role !== "admin") {
    // The second case is an installation whose first sign-in came before its addresses were trusted.
    const byEmail = hasAdminEmail && (!known || (!known.emailTrusted && (await isAlone())));
    if (byEmail || identity.inAdminGroup || pending?.role === "admin") await saveRole(sql, account.id, "admin");
  } else if (account.inAdminGroup && identity.inAdminGroup === false && !hasAdminEmail) {
    // The membership stays on record, so the first sign-in after there is another admin demotes them.
    if (await isAlone()) return log.warn(`${account.email} has left the admin groups, but is the last admin`);
    await saveRole(sql, account.id, "user");
  }

  if (identity.inAdminGroup !== undefined) await saveInAdminGroup(sql, account.id, identity.inAdminGroup);
  else if (settings.oidc?.adminGroups.length) log.warn(`the provider withheld the groups of ${account.email}`);
}
