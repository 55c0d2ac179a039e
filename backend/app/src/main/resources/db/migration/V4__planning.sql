create table project (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    name       text not null,
    views      text not null,            -- JSON: its protected views
    created_at timestamptz not null
);
create index project_by_dataset on project (dataset_id);

create table variant (
    id         text primary key,
    project_id text not null references project on delete cascade,
    name       text not null,
    version    integer not null,         -- rises with each change
    design     text not null,            -- JSON: Design
    created_at timestamptz not null
);
create index variant_by_project on variant (project_id);

-- A map service, or a file in the dataset's folder under this id.
create table planning_file (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    kind       text not null,
    name       text not null,
    settings   text not null,            -- JSON: PlanningFile.Settings
    created_at timestamptz not null
);
create index planning_file_by_dataset on planning_file (dataset_id);

-- An analysis keeps its own copy of the variant, so it outlives every change to that.
create table analysis (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    project_id text references project on delete cascade,
    job_id     bigint,
    request    text not null,            -- JSON: Question
    outcome    text,                     -- JSON: Outcome, once there is a result
    created_at timestamptz not null
);
create index analysis_by_dataset on analysis (dataset_id, created_at);

create table analysis_result (
    id      text primary key references analysis on delete cascade,
    content bytea not null               -- gzipped JSON: Result
);
