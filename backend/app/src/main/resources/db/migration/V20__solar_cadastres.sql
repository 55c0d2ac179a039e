-- The finished blocks of an analysis that goes block by block.
create table analysis_block (
    id          text primary key,        -- the analysis, the column and the row
    analysis_id text not null references analysis on delete cascade,
    revision    integer not null,        -- of the dataset, on which it was computed
    content     bytea not null
);
create index analysis_block_by_analysis on analysis_block (analysis_id);

-- The solar cadastre that a dataset's visitors see.
create table published_cadastre (
    dataset_id  text primary key references dataset on delete cascade,
    analysis_id text not null references analysis on delete cascade
);
