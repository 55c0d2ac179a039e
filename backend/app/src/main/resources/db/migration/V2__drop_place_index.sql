-- Tiles load their buildings by id, so this index only slows an import.
drop index building_version_by_place;
