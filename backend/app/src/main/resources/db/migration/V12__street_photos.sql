-- A photo from the street. Its picture is a file in the dataset's folder.
create table street_photo (
    id         text primary key,
    dataset_id text not null references dataset on delete cascade,
    project_id text references project on delete set null,
    version    integer not null,
    content    text not null,  -- JSON: StreetPhoto.Content
    created_at timestamptz not null
);
create index street_photo_by_dataset on street_photo (dataset_id, project_id);
