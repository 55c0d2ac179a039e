-- The variants as they were put before the public. Planners go on working on their own.
create table consultation_plan (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    content    text not null             -- JSON: Plan
);

create table consultation (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    project_id text references project on delete set null,
    version    integer not null,         -- rises with each change
    published  boolean not null,
    content    text not null,            -- JSON: Content
    outline    text not null,            -- JSON: Outline, which names the plan
    created_at timestamptz not null
);

-- A file in the dataset's folder under this id.
create table consultation_document (
    id              text primary key,
    consultation_id text not null references consultation on delete cascade,
    name            text not null,
    bytes           bigint not null,
    created_at      timestamptz not null
);
create index document_by_consultation on consultation_document (consultation_id);

create table consultation_comment (
    id              text primary key,
    consultation_id text not null references consultation on delete cascade,
    parent_id       text references consultation_comment on delete cascade,
    author          text not null,       -- the digest of a key that only the author's browser knows
    name            text not null,
    category        text not null,
    body            text not null,
    pin             text,                -- JSON: Pin
    state           text not null,       -- pending, published, rejected or withdrawn
    reviewed        boolean not null,
    reason          text not null,
    answer          text not null,
    agreements      integer not null,
    created_at      timestamptz not null
);
create index comment_by_consultation on consultation_comment (consultation_id, created_at);
create index comment_by_parent on consultation_comment (parent_id);

create table consultation_agreement (
    comment_id  text not null references consultation_comment on delete cascade,
    participant text not null,
    primary key (participant, comment_id)
);
create index agreement_by_comment on consultation_agreement (comment_id);

create table consultation_code (
    consultation_id text not null references consultation on delete cascade,
    code            text not null,
    batch           text not null,
    created_at      timestamptz not null,
    primary key (consultation_id, code)
);

-- The key is what makes a browser's or a code's second vote count for nothing.
create table consultation_vote (
    consultation_id text not null references consultation on delete cascade,
    voter           text not null,       -- the digest of a browser's key, or of a code
    variant         text not null,
    primary key (consultation_id, voter)
);
