create table account (
    id            text primary key,      -- the name in lower case
    name          text not null,
    roles         text not null,         -- separated by commas
    password_hash text not null          -- bcrypt
);

create table account_session (
    id         text primary key,         -- a digest of the cookie's secret
    account_id text references account on delete cascade,  -- null if an OpenID provider vouched for it
    name       text not null,
    roles      text not null,            -- the provider's; a local account's are in its own row
    expires_at timestamptz not null
);

create table site (
    id       integer primary key check (id = 1),
    settings text,                       -- JSON: Site
    logo     bytea
);
insert into site (id) values (1);
