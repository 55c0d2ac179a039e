alter table dataset add column public_addresses boolean not null default false;
alter table dataset add column credit text not null default '';
alter table dataset add column base_map text; -- JSON: MapService
