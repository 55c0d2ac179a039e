-- A study as it was put before the public. Its report and its maps lie in the dataset's folder under this id.
create table consultation_study (
    id              text primary key,
    consultation_id text not null references consultation on delete cascade,
    analysis_id     text not null,       -- no reference, since planners may delete their own
    content         text not null,       -- JSON: AttachedStudies.Stored
    created_at      timestamptz not null,
    unique (consultation_id, analysis_id)
);
