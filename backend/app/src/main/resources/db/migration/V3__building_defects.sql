-- What is wrong with an imported building's geometry, as a clause.
alter table building_version add column defect text;
create index building_version_defects on building_version (dataset_id, id) where defect is not null;
