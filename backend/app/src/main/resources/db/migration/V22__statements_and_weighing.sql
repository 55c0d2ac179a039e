-- Erasure empties a row's texts and keeps the row, so that no number is given twice.
create table statement (
    id              text primary key,
    consultation_id text not null references consultation on delete cascade,
    number          integer not null,
    code            text not null,       -- the digest of the code on the receipt
    organisation    text not null,       -- a public body's name; empty for a resident
    name            text not null,
    address         text not null,
    email           text not null,
    body            text not null,
    attachments     text not null,       -- JSON: a list of Statement.Enclosure, whose files lie in the dataset's folder
    paper           boolean not null,
    mail            text not null,       -- none, waiting, sent or failed
    received_at     timestamptz not null,
    erased          boolean not null,
    unique (consultation_id, number)
);

-- Like points, which get one answer and one decision.
create table statement_group (
    id              text primary key,
    consultation_id text not null references consultation on delete cascade,
    number          integer not null,
    version         integer not null,
    title           text not null,
    answer          text not null,
    decision        text not null        -- open, followed, partly, noted or not-followed
);
create index statement_group_by_consultation on statement_group (consultation_id);

create table statement_point (
    id           text primary key,
    statement_id text not null references statement on delete cascade,
    group_id     text not null references statement_group on delete cascade,
    number       integer not null,
    body         text not null
);
create index statement_point_by_statement on statement_point (statement_id);
create index statement_point_by_group on statement_point (group_id);

-- It names things by number, and holds no word of a participant's.
create table consultation_log (
    id              text primary key,
    consultation_id text not null references consultation on delete cascade,
    actor           text not null,       -- an account's name; empty for the server itself
    deed            text not null,       -- JSON: Message
    created_at      timestamptz not null
);
create index consultation_log_by_time on consultation_log (consultation_id, created_at);
