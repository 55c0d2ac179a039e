-- The answer to a request that named an Idempotency-Key, for a day.
create table receipt (
    id         text primary key,         -- a digest of the key, the caller and the route
    status     integer not null,         -- 0 while the request is being handled
    answer     bytea not null,           -- encrypted with the key, which only the sender has
    created_at timestamptz not null
);
create index receipt_by_age on receipt (created_at);

-- The city at /. A server that has shown its newest dataset there goes on showing that one.
alter table site add column home_dataset text references dataset on delete set null;
update site set home_dataset =
    (select id from dataset where published and revision > 0 and not generated order by created_at desc limit 1);
