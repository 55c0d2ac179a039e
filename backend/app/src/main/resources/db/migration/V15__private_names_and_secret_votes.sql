create index consultation_in_order on consultation (created_at desc, id);

-- An order for a PDF report, until it is fetched.
create table consultation_report (
    id              text primary key,
    consultation_id text not null references consultation on delete cascade,
    language        text not null,
    job_id          bigint,
    content         bytea,               -- once it is written
    created_at      timestamptz not null
);

-- A comment that its author has deleted is neither published nor answered.
update consultation_comment
set state = case state when 'rejected' then 'rejected' else 'withdrawn' end, answer = '', reason = ''
where author = '';


-- Votes by code are only counted, and a code knows only that it has been used.
create table consultation_count (
    consultation_id text not null references consultation on delete cascade,
    variant         text not null,
    votes           bigint not null,
    primary key (consultation_id, variant)
);
alter table consultation_code add column used boolean not null default false;

create function pg_temp.voter(consultation text, code text) returns text language sql as $$
    select encode(sha256(convert_to('["' || consultation || '","' || code || '"]', 'UTF8')), 'hex')
$$;

update consultation_code c set used = true
where (consultation_id, pg_temp.voter(consultation_id, code)) in (select consultation_id, voter from consultation_vote);

create temporary table by_code on commit drop as
select id from consultation where content::jsonb ->> 'voting' = 'code';

insert into consultation_count
select consultation_id, variant, count(*) from consultation_vote
where consultation_id in (select id from by_code) group by 1, 2 order by 1, 2;

-- A delete would leave the rows in the table's file.
create temporary table by_browser on commit drop as
select * from consultation_vote where consultation_id not in (select id from by_code);
truncate consultation_vote;
insert into consultation_vote select * from by_browser;


-- Planned buildings get numbers in place of the planners' names. PostgreSQL's JSON cannot hold a NUL, which a name can.
create function pg_temp.parsed(stored text) returns jsonb language sql as $$
    select replace(stored, '\u0000', '\u0001')::jsonb
$$;

create temporary table planned on commit drop as
select p.id as plan, v ->> 'id' as variant, b ->> 'name' as name, n
from consultation_plan p,
     jsonb_array_elements(pg_temp.parsed(p.content) -> 'variants') as v,
     jsonb_array_elements(v -> 'added') with ordinality as buildings (b, n);

create function pg_temp.numbered(of_plan text, figures jsonb, list text) returns jsonb language sql as $$
    select coalesce(jsonb_agg('planned-' || n order by n), '[]') from planned
    where plan = of_plan and variant = figures ->> 'id' and jsonb_exists(figures -> list, name)
$$;

update consultation set outline = jsonb_set(pg_temp.parsed(outline), '{variants}', (
    select coalesce(jsonb_agg(v || jsonb_build_object(
        'added', pg_temp.numbered(pg_temp.parsed(outline) ->> 'plan', v, 'added'),
        'paving', pg_temp.numbered(pg_temp.parsed(outline) ->> 'plan', v, 'paving')) order by i), '[]')
    from jsonb_array_elements(pg_temp.parsed(outline) -> 'variants') with ordinality as variants (v, i)))::text;

update consultation_plan set content = jsonb_build_object('variants', (
    select coalesce(jsonb_agg(v || jsonb_build_object('added', (
        select coalesce(jsonb_agg(b || jsonb_build_object('name', 'planned-' || n) order by n), '[]')
        from jsonb_array_elements(v -> 'added') with ordinality as buildings (b, n))) order by i), '[]')
    from jsonb_array_elements(pg_temp.parsed(content) -> 'variants') with ordinality as variants (v, i)))::text;


-- Drafts began with the project's and the variants' names as their English ones, which an editor who wrote in German
-- never saw. Such a name goes unless English prose shows that the editor read it. Where only German was written, the
-- English names go even if the project has others by now.
create function pg_temp.has_prose(content jsonb, tongue text) returns boolean language sql as $$
    select exists (
        select 1
        from unnest(array['$.summary', '$.description', '$.events[*].title', '$.variants[*].description']) as path,
             jsonb_path_query(content, path::jsonpath) as prose
        where prose ->> tongue <> '')
$$;

create function pg_temp.public_name(name jsonb, inherited boolean, english text, german text) returns jsonb
language sql as $$
    select case
        when inherited is not true then name
        when name ->> 'de' <> '' then name || '{"en": ""}'
        else jsonb_build_object('en', english, 'de', german) end
$$;

with stored as (
    select c.id, c.content::jsonb as content, p.name as project
    from consultation c left join project p on p.id = c.project_id
), unread as (
    select *, pg_temp.has_prose(content, 'de')
        or jsonb_path_exists(content, '$.variants[*].name.de ? (@ != "")')
        or (project is null and content #>> '{title,de}' <> '') as german_only
    from stored where not pg_temp.has_prose(content, 'en')
), repaired as (
    select id, content || jsonb_build_object(
        'title', pg_temp.public_name(
            content -> 'title', german_only or content #>> '{title,en}' = project,
            'Untitled consultation', 'Beteiligung ohne Titel'),
        'variants', (
            select jsonb_agg(v || jsonb_build_object('name', pg_temp.public_name(
                v -> 'name', german_only or v #>> '{name,en}' = (select name from variant where variant.id = v ->> 'id'),
                'Variant ' || i, 'Variante ' || i)) order by i)
            from jsonb_array_elements(content -> 'variants') with ordinality as variants (v, i))) as content
    from unread
)
update consultation c set content = r.content::text, version = version + 1
from repaired r where r.id = c.id and r.content <> c.content::jsonb;
