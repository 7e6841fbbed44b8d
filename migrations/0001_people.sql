-- migrate:up
create table users (
  id uuid primary key default gen_random_uuid(),
  -- Both are null for a pending user: an email that owns links or tokens before its first sign-in.
  provider text,
  subject text,
  email text not null check (length(email) <= 320 and email !~ '[A-Z]'),
  -- Only a trusted email earns anything by address: the admin role, a pending user, a share or co-ownership.
  email_trusted boolean not null default true,
  display_name text not null default '' check (length(display_name) <= 200),
  -- The name in /u/{handle}. It is set from the display name at the first sign-in and then stays.
  handle text unique check (handle ~ '^[a-z0-9]([a-z0-9-]*[a-z0-9])?$'),
  role text not null default 'user' check (role in ('user', 'admin')),
  -- Whether the provider last named the user in an admin group, so that a sign-in can tell that they left it.
  in_admin_group boolean not null default false,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  unique (provider, subject),
  check ((provider is null) = (subject is null)),
  check (email <> '' or not email_trusted)
);
create unique index users_trusted_email on users (email) where email_trusted;

create table sessions (
  token_hash text primary key check (token_hash ~ '^[0-9a-f]{64}$'),
  user_id uuid not null references users on delete cascade,
  created_at timestamptz not null default now(),
  expires_at timestamptz not null
);
create index sessions_user on sessions (user_id);

-- Carries one visit to a secure link from the app's host to the resolver's, which never sees the session cookie.
create table session_tickets (
  token_hash text primary key check (token_hash ~ '^[0-9a-f]{64}$'),
  session_hash text not null references sessions on delete cascade,
  path text not null,
  expires_at timestamptz not null
);
create index session_tickets_session on session_tickets (session_hash);

-- Sign-ins that are waiting for the provider's answer, which may reach any app. The browser holds the PKCE verifier.
create table sign_in_attempts (
  state text primary key,
  verifier_hash text not null,
  nonce text not null,
  return_path text not null,
  expires_at timestamptz not null
);

create table api_tokens (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  name text not null check (length(name) between 1 and 200),
  token_hash text not null unique check (token_hash ~ '^[0-9a-f]{64}$'),
  -- The first characters of the token, to tell tokens apart. Imported tokens have none.
  prefix text not null default '',
  last_used_at timestamptz,
  expires_at timestamptz,
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);
create index api_tokens_user on api_tokens (user_id);

-- migrate:down
drop table api_tokens, sign_in_attempts, session_tickets, sessions, users;
