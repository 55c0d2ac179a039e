-- The revision that visitors see. Staff work on the one in "revision".
alter table dataset add column published_revision integer not null default 0;
update dataset set published_revision = revision;
-- How often textures were erased from its revisions, which otherwise never change.
alter table dataset add column erasures integer not null default 0;

alter table dataset_revision add column kind text not null default 'UPDATE';  -- Cause.Kind
alter table dataset_revision add column subject text not null default '';
alter table dataset_revision add column author text not null default '';
alter table dataset_revision add column published boolean not null default true;  -- now or earlier
update dataset_revision set kind = 'IMPORT' where number = 1;
update dataset_revision r set kind = 'EDIT', subject = e.building_id, author = e.author
from building_edit e where e.dataset_id = r.dataset_id and e.revision = r.number;

-- An edit can be undone in the revisions from first_revision up to, but not including, end_revision.
alter table building_edit add column first_revision integer;
alter table building_edit add column end_revision integer;
update building_edit set first_revision = revision;
alter table building_edit alter column first_revision set not null;

-- An undone edit used to leave its height in the dataset's summary.
update dataset_revision r
set summary = regexp_replace(r.summary, '"(maxHeight|maxZ)":[-+.0-9E]+', '"\1":' || tallest.top, 'g')
from (select dataset_id, max(max_z) as top from building_version v join dataset d on d.id = v.dataset_id
      where first_revision <= d.revision and (end_revision is null or end_revision > d.revision)
        and greatest(max_x - min_x, max_y - min_y, max_z - min_z) <= 2000
      group by dataset_id) tallest, dataset d
where r.dataset_id = tallest.dataset_id and d.id = r.dataset_id and r.number = d.revision
  and exists (select 1 from dataset_revision e
              where e.dataset_id = d.id and e.summary like '%"added":0,"changed":1,"removed":0,%');
