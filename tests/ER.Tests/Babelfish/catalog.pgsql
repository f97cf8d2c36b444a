-- Fills gaps in Babelfish's catalog. Its sys.columns gives names in lower case and leaves out #tables. This puts a view in its place
-- that reports both as SQL Server does (names of a #table's columns stay lower case). It changes the server, which must be one kept
-- for tests.
DO $setup$
DECLARE
    conversion record;
BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('sys.columns'));
    IF to_regclass('sys.babelfish_own_columns') IS NOT NULL THEN
        RETURN;
    END IF;

    CREATE EXTENSION IF NOT EXISTS plpython3u;

    -- A procedure can use its caller's #tables but cannot list them, so their names are noted as they are created.
    CREATE FUNCTION sys.note_temporary_tables() RETURNS void LANGUAGE plpython3u AS $python$
tables = plpy.execute("SELECT relname FROM sys.babelfish_get_enr_list() WHERE left(relname, 1) = '#' AND left(relname, 4) <> '#pg_'")
GD.setdefault('temporary_tables', set()).update(table['relname'] for table in tables)
$python$;
    CREATE FUNCTION sys.on_create_table() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN PERFORM sys.note_temporary_tables(); END';
    CREATE EVENT TRIGGER on_create_table ON ddl_command_end WHEN TAG IN ('CREATE TABLE', 'SELECT INTO', 'CREATE TABLE AS')
    EXECUTE FUNCTION sys.on_create_table();

    CREATE FUNCTION sys.temporary_columns() RETURNS TABLE (relation oid, name text, number int, type oid, modifier int)
    LANGUAGE plpython3u STABLE AS $python$
# A #table is in the catalog only while the dialect is T-SQL.
switch = "SELECT pg_catalog.set_config('babelfishpg_tsql.sql_dialect', '%s', 'false')"
plpy.execute(switch % 'tsql')
columns = []
for table in GD.get('temporary_tables', ()):
    relation = plpy.execute('SELECT sys.object_id(%s) AS id' % plpy.quote_literal(table))[0]['id']
    kind = relation and plpy.execute('SELECT pg_catalog.pg_describe_object(1259, %d, 0) AS kind' % relation)[0]['kind']
    if kind and kind.startswith('table'):
        empty = plpy.execute('SELECT TOP 0 * FROM %s' % plpy.quote_ident(table))
        described = zip(empty.colnames(), empty.coltypes(), empty.coltypmods())
        columns += [(relation, name, number, type, modifier) for number, (name, type, modifier) in enumerate(described, 1)]
plpy.execute(switch % 'postgres')
return columns
$python$;

    ALTER VIEW sys.columns RENAME TO babelfish_own_columns;

    CREATE VIEW sys.columns AS
    SELECT
        c.relation::int AS object_id,
        c.name::sys.sysname AS name,
        c.number AS column_id,
        (CASE WHEN t.typbasetype = 0 OR sys.translate_pg_type_to_tsql(c.type) IS NOT NULL THEN c.type ELSE t.typbasetype END)::int
            AS system_type_id,
        c.type::int AS user_type_id,
        sys.tsql_type_max_length_helper(sys.translate_pg_type_to_tsql(c.type), t.typlen, c.modifier)::smallint AS max_length,
        c.is_nullable::int::sys.bit AS is_nullable,
        0::sys.bit AS is_masked,
        0::sys.bit AS is_hidden,
        0::sys.bit AS is_column_set,
        NULL::int AS graph_type,
        NULL::int AS encryption_type
    FROM
    (
        SELECT
            a.attrelid AS relation,
            COALESCE(
                (SELECT substr(option, 19) FROM unnest(a.attoptions) AS option WHERE starts_with(option, 'bbf_original_name=')),
                a.attname::text COLLATE "default") AS name,
            a.attnum::int AS number,
            a.atttypid AS type,
            a.atttypmod AS modifier,
            NOT a.attnotnull AS is_nullable
        FROM pg_attribute AS a
        WHERE a.attnum > 0 AND NOT a.attisdropped AND has_column_privilege(a.attrelid, a.attnum, 'SELECT,INSERT,UPDATE,REFERENCES')
        UNION ALL
        SELECT relation, name, number, type, modifier, true FROM sys.temporary_columns()
    ) AS c
    JOIN pg_type AS t ON t.oid = c.type;

    -- SqlBulkCopy joins up a table's column names from sys.all_columns by repeated assignment, of which Babelfish keeps only the
    -- last. Finding none, it takes all the columns. For a #table it also calls a procedure that Babelfish has only outside tempdb.
    ALTER VIEW sys.all_columns RENAME TO babelfish_own_all_columns;
    CREATE VIEW sys.all_columns AS SELECT * FROM sys.babelfish_own_all_columns WHERE false;
    CREATE PROCEDURE tempdb_dbo.sp_tablecollations_100(IN "@object" sys.sysname) LANGUAGE pltsql AS
        'SELECT column_id, name, CAST(NULL AS varbinary(5)), CAST(NULL AS sysname) FROM sys.columns
         WHERE object_id = OBJECT_ID(N''tempdb..'' + PARSENAME(@object, 1)) ORDER BY column_id';

    -- A TRY_CAST to an integer that has to catch an error leaves a transaction open. So text is checked before it is converted.
    FOR conversion IN
        SELECT proname AS name, pg_get_function_arguments(oid) AS arguments, prorettype::regtype AS result
        FROM pg_proc
        WHERE starts_with(proname, 'babelfish_cast_floor_')
    LOOP
        EXECUTE format($function$
            CREATE OR REPLACE FUNCTION sys.%1$I(%2$s) RETURNS %3$s LANGUAGE plpgsql AS $body$
            BEGIN
                IF (SELECT typcategory = 'S' FROM pg_type WHERE oid = pg_typeof(arg)) AND NOT pg_input_is_valid(arg::text, %3$L) THEN
                    RETURN CASE WHEN pg_catalog.btrim(arg::text COLLATE "C") = '' THEN 0 END;
                END IF;
                RETURN sys.%4$I(arg);
            EXCEPTION WHEN OTHERS THEN
                RETURN NULL;
            END $body$
            $function$, replace(conversion.name, '_cast_', '_try_cast_'), conversion.arguments, conversion.result, conversion.name);
    END LOOP;

    GRANT SELECT ON sys.columns, sys.all_columns TO PUBLIC;
END
$setup$;
