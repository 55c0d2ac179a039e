alter table dataset add column anchor text; -- JSON: Anchor; null where proj4j's own table placed the dataset
