-- Rises with each change, so that one planner does not overwrite the protected views of another.
alter table project add column version integer not null default 1;
