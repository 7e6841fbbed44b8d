-- migrate:up
-- Counts live apart from `links`, so that counting neither wakes the resolvers nor touches `updated_at`.
create table click_buckets (
  link_id uuid not null references links on delete cascade,
  -- The start of a quarter of an hour, so that days can be cut in any time zone.
  bucket timestamptz not null,
  clicks bigint not null check (clicks > 0),
  primary key (link_id, bucket)
);
create index click_buckets_time on click_buckets (bucket);

-- One row for every link, so that a list sorted by clicks can walk an index.
create table click_totals (
  link_id uuid primary key references links on delete cascade,
  clicks bigint not null default 0 check (clicks >= 0),
  last_clicked_at timestamptz
);
create index click_totals_ranking on click_totals (clicks, link_id);
insert into click_totals (link_id) select id from links;

create function start_click_totals() returns trigger language plpgsql as $$
begin
  insert into click_totals (link_id) select id from added;
  return null;
end $$;
create trigger links_start_click_totals after insert on links
  referencing new table as added for each statement execute function start_click_totals();

-- The batches already counted, so that a retried flush counts nothing twice.
create table click_batches (
  id uuid primary key,
  received_at timestamptz not null default now()
);

-- Names that were asked for and don't exist. count_missed_names keeps it to 1,000 rows.
create table missed_names (
  name slug primary key,
  requests bigint not null check (requests > 0),
  last_requested_at timestamptz not null default now()
);

create function count_missed_names(names text[], counts bigint[]) returns void language sql as $$
  insert into missed_names as m (name, requests)
  select * from unnest(names, counts)
  on conflict (name) do update set requests = m.requests + excluded.requests, last_requested_at = now();

  -- The latest names stay beside the most wanted, or a new name could never work its way up.
  delete from missed_names
  where name not in (select name from missed_names order by requests desc, last_requested_at desc limit 500)
    and name not in (select name from missed_names order by last_requested_at desc limit 500);
$$;

-- Counts one batch from a resolver, unless it was counted before. Times are in seconds since 1970.
create function count_clicks(
  batch uuid, link_ids uuid[], times bigint[], counts bigint[], names text[], name_counts bigint[]
) returns void language plpgsql as $$
begin
  -- Resolvers take turns, so they can't deadlock with each other.
  perform pg_advisory_xact_lock(hashtext('joe-links clicks'));
  -- Against anyone else, such as a bulk delete, the batch gives way before Postgres would pick a victim.
  set local lock_timeout = '200ms';
  -- A plan kept from when there were few links would scan the tables after a big import.
  set local plan_cache_mode = force_custom_plan;

  insert into click_batches (id) values (batch) on conflict do nothing;
  if not found then return; end if;

  with clicked as (
    select link_id, to_timestamp(time) as at, clicks from unnest(link_ids, times, counts) as c (link_id, time, clicks)
  ), still_there as (
    update click_totals t set clicks = t.clicks + c.clicks, last_clicked_at = greatest(t.last_clicked_at, c.at)
    from (select link_id, sum(clicks) as clicks, max(at) as at from clicked group by link_id) c
    where t.link_id = c.link_id
    returning t.link_id
  )
  insert into click_buckets as b (link_id, bucket, clicks)
  select link_id, date_bin('15 minutes', at, 'epoch'), sum(clicks)
  from clicked where link_id in (select link_id from still_there) group by 1, 2
  on conflict (link_id, bucket) do update set clicks = b.clicks + excluded.clicks;

  if cardinality(names) > 0 then perform count_missed_names(names, name_counts); end if;
end $$;

-- migrate:down
drop function count_clicks, count_missed_names;
drop trigger links_start_click_totals on links;
drop function start_click_totals;
drop table missed_names, click_batches, click_totals, click_buckets;
