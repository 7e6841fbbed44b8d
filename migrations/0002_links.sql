-- migrate:up
create extension if not exists pg_trgm;

create domain slug as text collate "C" check (value ~ '^[a-z0-9]([a-z0-9-]*[a-z0-9])?$' and length(value) <= 100);
create domain target as text check (octet_length(value) between 1 and 8192 and value !~ '[\x01-\x1f\x7f]');

create table links (
  id uuid primary key default gen_random_uuid(),
  slug slug not null unique check (slug not in ('auth', 'static', 'dashboard', 'admin', 'api', 'links', 'u')),
  url target not null,
  fallback_url target,
  title text not null default '' check (length(title) <= 200),
  description text not null default '' check (length(description) <= 2000),
  visibility text not null default 'public' check (visibility in ('public', 'private', 'secure')),
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);
create index links_unhyphenated on links (replace(slug, '-', '')) where visibility = 'public';
create index links_public_slug_trigrams on links using gin (slug gin_trgm_ops) where visibility = 'public';

create table link_owners (
  link_id uuid not null references links on delete cascade,
  user_id uuid not null references users on delete cascade,
  is_primary boolean not null default false,
  created_at timestamptz not null default now(),
  primary key (link_id, user_id)
);
create unique index link_owners_one_primary on link_owners (link_id) where is_primary;
create index link_owners_user on link_owners (user_id, link_id);

-- The index above allows no second primary owner, and this keeps the one there is. A link that was inserted by hand
-- with no owner at all is allowed: admins look after it, and the first owner it is given becomes the primary one.
create function keep_primary_owner() returns trigger language plpgsql as $$
begin
  if exists (select from links where id = old.link_id)
    and not exists (select from link_owners where link_id = old.link_id and is_primary) then
    raise check_violation using constraint = 'link_owners_keep_primary',
      message = format('link %s would be left without a primary owner', old.link_id),
      hint = 'Give it another primary owner in the same transaction, or delete the link.';
  end if;
  return null;
end $$;
create constraint trigger link_owners_keep_primary after update or delete on link_owners
  deferrable initially deferred for each row when (old.is_primary) execute function keep_primary_owner();

create table link_shares (
  link_id uuid not null references links on delete cascade,
  user_id uuid not null references users on delete cascade,
  shared_by uuid references users on delete set null,
  created_at timestamptz not null default now(),
  primary key (link_id, user_id)
);
create index link_shares_user on link_shares (user_id, link_id);
create index link_shares_granter on link_shares (shared_by);

create table tags (
  id uuid primary key default gen_random_uuid(),
  slug text collate "C" not null unique check (length(slug) between 1 and 100),
  name text not null check (length(name) between 1 and 100),
  created_at timestamptz not null default now()
);

create table link_tags (
  link_id uuid not null references links on delete cascade,
  tag_id uuid not null references tags on delete cascade,
  primary key (link_id, tag_id)
);
create index link_tags_tag on link_tags (tag_id, link_id);

create table keywords (
  id uuid primary key default gen_random_uuid(),
  keyword slug not null unique check (keyword not in ('auth', 'static', 'dashboard', 'admin', 'api', 'links', 'u')),
  url_template target not null check (strpos(url_template, '{slug}') > 0),
  description text not null default '' check (length(description) <= 2000),
  created_at timestamptz not null default now()
);

-- migrate:down
-- pg_trgm stays: other schemas of the database may use it.
drop table keywords, link_tags, tags, link_shares, link_owners, links;
drop function keep_primary_owner;
drop domain target, slug;
