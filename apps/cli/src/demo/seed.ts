import type { Database, Transaction } from "@joe-links/db";
import { slugify } from "@joe-links/schema";
import { DEMO_ACCOUNTS } from "./provider.ts";
import { SAMPLE_KEYWORD, SAMPLE_LINKS, type SampleLink } from "./samples.ts";

async function addLink(tx: Transaction, sample: SampleLink, daysOld: number): Promise<void> {
  const { slug, url, title, description = "", fallbackUrl = null, visibility = "public" } = sample;
  const { tags, owners, sharedWith = [] } = sample;
  const created = new Date(Date.now() - daysOld * 86_400_000);
  const row = {
    slug,
    url,
    title,
    description,
    fallback_url: fallbackUrl,
    visibility,
    created_at: created,
    updated_at: created,
  };
  const [{ id }] = await tx<[{ id: string }]>`insert into links ${tx(row)} returning id`;
  await tx`
    insert into link_owners (link_id, user_id, is_primary)
    select ${id}, id, subject = ${owners[0] ?? ""} from users where subject = any(${[...owners]})`;
  await tx`
    insert into link_shares (link_id, user_id, shared_by)
    select ${id}, users.id, owner.user_id from users, link_owners owner
    where subject = any(${[...sharedWith]}) and owner.link_id = ${id} and owner.is_primary`;
  await tx`insert into tags (slug, name) select tag, tag from unnest(${[...tags]}::text[]) tag on conflict do nothing`;
  await tx`insert into link_tags (link_id, tag_id) select ${id}, id from tags where slug = any(${[...tags]})`;
}

/** Adds the samples once, so that what a visitor edits or deletes stays that way. */
export async function seedDemo(db: Database, issuer: string): Promise<void> {
  await db.begin(async (tx) => {
    await tx`lock table users in exclusive mode`;
    // Users are known by their issuer, and the provider's port is a new one at each start.
    const subjects = DEMO_ACCOUNTS.map(({ subject }) => subject);
    await tx`update users set provider = ${issuer} where subject = any(${subjects})`;
    const [used] = await tx`select from users where subject is not null union all select from links limit 1`;
    if (used) return;

    for (const { subject, email, name, admin } of DEMO_ACCOUNTS) {
      const user = {
        provider: issuer,
        subject,
        display_name: name,
        handle: slugify(name),
        role: admin ? "admin" : "user",
      };
      // "token create" may have left a pending user with this address.
      await tx`insert into users ${tx({ email, ...user })} on conflict (email) where email_trusted do update set ${tx(user)}`;
    }
    for (const [index, sample] of SAMPLE_LINKS.entries()) await addLink(tx, sample, 2 * (SAMPLE_LINKS.length - index));
    await tx`insert into keywords ${tx(SAMPLE_KEYWORD)} on conflict do nothing`;
  });
}
