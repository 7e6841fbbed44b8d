-- migrate:up
-- Counts live apart from `links`, so that counting neither wakes the resolvers nor touches `updated_at`.
create table click_buckets (
  link_id uuid not null references links on delete cascade,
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

create table missed_names (
  name slug primary key,
  requests bigint not null check (requests > 0),
  last_requested_at timestamptz not null default now()
);

-- migrate:down
drop trigger links_start_click_totals on links;
drop function start_click_totals;
drop table missed_names, click_batches, click_totals, click_buckets;
