-- migrate:up
-- What resolvers must forget. Each one remembers the snapshot of its last read and asks for the rows that were not
-- visible in it, so it sees every change once, in whatever order transactions commit. Notifications only hurry it up.
create table link_changes (
  xid xid8 not null default pg_current_xact_id(),
  -- Null when too many links changed to name them, and empty when keywords did.
  slugs text[],
  changed_at timestamptz not null default clock_timestamp()
);
create index link_changes_xid on link_changes (xid);

-- The payload is the slugs between spaces, or "!keywords", or "!many". Postgres delivers equal payloads of one
-- transaction once, so a transaction sends a handful of notifications however many statements it has.
create function announce_change(slugs text[]) returns void language plpgsql as $$
declare
  sent integer := coalesce(nullif(current_setting('joe_links.announced', true), ''), '0');
  payload text := array_to_string(slugs, ' ');
begin
  insert into link_changes (slugs) values (slugs);
  perform set_config('joe_links.announced', (sent + 1)::text, true);
  perform pg_notify('joe_links_changes', case
    when payload = '' then '!keywords'
    when sent < 4 and length(payload) < 7900 then payload
    else '!many' end);
end $$;

create function announce_links() returns trigger language plpgsql as $$
declare
  most constant integer := 1000;
  slugs text[];
begin
  if tg_op = 'UPDATE' then
    -- An edit of the title or the description is nothing to a resolver.
    slugs := array(
      select slug from (
        select id, slug, url, fallback_url, visibility from earlier
        union all
        select id, slug, url, fallback_url, visibility from changed
      ) versions
      group by id, slug, url, fallback_url, visibility having count(*) = 1
      limit 2 * most + 1);
    slugs := array(select distinct unnest(slugs));
  elsif tg_op <> 'TRUNCATE' then
    slugs := array(select slug from changed limit most + 1);
  end if;
  if slugs is null or cardinality(slugs) > most then
    perform announce_change(null);
  elsif cardinality(slugs) > 0 then
    perform announce_change(slugs);
  end if;
  return null;
end $$;

create function announce_keywords() returns trigger language plpgsql as $$
begin
  perform announce_change('{}');
  return null;
end $$;

create trigger links_announce_insert after insert on links
  referencing new table as changed for each statement execute function announce_links();
create trigger links_announce_update after update on links
  referencing old table as earlier new table as changed for each statement execute function announce_links();
create trigger links_announce_delete after delete on links
  referencing old table as changed for each statement execute function announce_links();
create trigger links_announce_truncate after truncate on links execute function announce_links();
create trigger keywords_announce after insert or update or delete or truncate on keywords
  execute function announce_keywords();

-- Bulk loads often turn ordinary triggers off with session_replication_role.
alter table links
  enable always trigger links_announce_insert, enable always trigger links_announce_update,
  enable always trigger links_announce_delete, enable always trigger links_announce_truncate;
alter table keywords enable always trigger keywords_announce;

-- For housekeeping. A resolver that has not read the log for an hour reloads everything, so a day is ample.
create function prune_link_changes() returns bigint language sql as $$
  with pruned as (delete from link_changes where changed_at < now() - interval '1 day' returning 1)
  select count(*) from pruned
$$;

-- migrate:down
drop function announce_links, announce_keywords cascade;
drop function announce_change, prune_link_changes;
drop table link_changes;
