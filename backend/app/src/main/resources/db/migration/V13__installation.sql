-- Ties the database to its data folder, which holds the same text in the file "installation".
create table installation (
    id   integer primary key check (id = 1),
    name text not null
);
