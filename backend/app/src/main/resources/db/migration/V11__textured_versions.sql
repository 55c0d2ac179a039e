-- For a version that the server has textured: the SHA-256 of the building as it was delivered, in Base64.
alter table building_version add column plain_digest text;
