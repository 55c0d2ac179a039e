alter table project add column viewpoints text not null default '[]';   -- JSON: Viewpoint
