-- A later flight that is compared with a dataset's survey. Its chunks are files in the dataset's folder.
create table flight (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    state      text not null,  -- JSON: LaterFlight
    created_at timestamptz not null
);
