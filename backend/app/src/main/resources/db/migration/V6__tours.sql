-- A tour or a point of interest.
create table exhibit (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    kind       text not null,
    content    text not null,            -- JSON: Tour or Place
    created_at timestamptz not null
);
create index exhibit_by_dataset on exhibit (dataset_id, kind);

create table exhibit_picture (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    content    bytea not null,
    created_at timestamptz not null
);
create index exhibit_picture_by_dataset on exhibit_picture (dataset_id);
