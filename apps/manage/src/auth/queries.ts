import { type Transaction, type User, userColumns } from "@joe-links/db";
import type { Identity } from "./identity.ts";

export interface Account extends User {
  inAdminGroup: boolean;
}

/** Makes sign-ins take turns until the transaction ends, so that two can't claim one address or handle. */
export async function lockSignIns(sql: Transaction): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('joe-links sign-in'))`;
}

export async function findBySubject(sql: Transaction, { provider, subject }: Identity): Promise<Account | undefined> {
  const [account] = await sql<Account[]>`
    select ${userColumns(sql)}, u.in_admin_group from users u where provider = ${provider} and subject = ${subject}`;
  return account;
}

export async function findByTrustedEmail(sql: Transaction, email: string): Promise<Account | undefined> {
  const [account] = await sql<Account[]>`
    select ${userColumns(sql)}, u.in_admin_group from users u where email = ${email} and email_trusted`;
  return account;
}

/** `wanted`, or else the first of `wanted-2`, `wanted-3`… that nobody has. */
export async function freeHandle(sql: Transaction, wanted: string): Promise<string> {
  const rows = await sql<{ handle: string }[]>`select handle from users where starts_with(handle, ${wanted})`;
  const taken = new Set(rows.map(({ handle }) => handle));
  let handle = wanted;
  for (let number = 2; taken.has(handle); number++) handle = `${wanted}-${number}`;
  return handle;
}

/** Writes what the provider said to the user `id`, or to a new user. */
export async function saveProfile(
  sql: Transaction,
  id: string | undefined,
  { provider, subject, email, emailTrusted, displayName }: Identity,
  handle: string,
): Promise<Account> {
  const row = { provider, subject, email, email_trusted: emailTrusted, display_name: displayName, handle };
  const write = id
    ? sql`update users u set ${sql(row)}, updated_at = now() where id = ${id}`
    : sql`insert into users as u ${sql(row)}`;
  const [account] = await sql<Account[]>`${write} returning ${userColumns(sql)}, u.in_admin_group`;
  if (!account) throw new Error("the user was deleted while signing in");
  return account;
}

export async function saveInAdminGroup(sql: Transaction, id: string, inAdminGroup: boolean): Promise<void> {
  await sql`update users set in_admin_group = ${inAdminGroup} where id = ${id}`;
}

/** Hands all that a pending user has to `userId`, and removes the pending user. */
export async function absorbPendingUser(sql: Transaction, pendingId: string, userId: string): Promise<void> {
  await sql`select from users where id = ${pendingId} for update`;
  // Where both have a row for one link, the user's stays, unless the pending user is the primary owner.
  await sql`
    delete from link_owners spare using link_owners kept
    where kept.link_id = spare.link_id and not spare.is_primary
      and ((spare.user_id = ${pendingId} and kept.user_id = ${userId})
        or (spare.user_id = ${userId} and kept.user_id = ${pendingId} and kept.is_primary))`;
  await sql`
    delete from link_shares spare using link_shares kept
    where kept.link_id = spare.link_id and spare.user_id = ${pendingId} and kept.user_id = ${userId}`;
  // Read from the catalog, so that a table added later is not emptied by the deletion below.
  const references = await sql<{ tableName: string; columnName: string }[]>`
    select t.relname as table_name, a.attname as column_name
    from pg_constraint c
    join pg_class t on t.oid = c.conrelid
    join pg_attribute a on a.attrelid = c.conrelid and a.attnum = c.conkey[1]
    where c.contype = 'f' and c.confrelid = 'users'::regclass and pg_table_is_visible(t.oid)`;
  for (const { tableName, columnName } of references) {
    await sql`update ${sql(tableName)} set ${sql(columnName)} = ${userId} where ${sql(columnName)} = ${pendingId}`;
  }
  await sql`delete from users where id = ${pendingId}`;
}

export async function countOtherAdmins(sql: Transaction, id: string): Promise<number> {
  const admins = await sql<{ id: string }[]>`
    select id from users where role = 'admin' and subject is not null order by id for no key update`;
  return admins.filter((admin) => admin.id !== id).length;
}

export async function saveRole(sql: Transaction, id: string, role: User["role"]): Promise<void> {
  await sql`update users set role = ${role} where id = ${id}`;
}
