namespace ER.Embedded;

/// <summary>Statements that create, change and drop tables, indexes, schemas and roles.</summary>
internal sealed class Definitions(Session session)
{
    private Catalog Catalog => session.Catalog;

    public void Run(TSqlStatement statement)
    {
        Action define = statement switch
        {
            CreateTableStatement { Definition: not null, AsNode: false, AsEdge: false } create => () =>
                Create(new TableBuilder(session).Extend(NewTable(create.SchemaObjectName), create.Definition)),
            AlterTableAddTableElementStatement alter => () => Add(alter),
            CreateIndexStatement index => () => CreateIndex(index),
            CreateColumnStoreIndexStatement index => () => Change(index.OnName, table =>
                TableBuilder.WithIndex(table, new TableIndex(index.Name.Value, [], IsUnique: false, index.Clustered == true))),
            DropIndexStatement drop => () => DropIndexes(drop),
            TruncateTableStatement { PartitionRanges.Count: 0 } truncate => () => Truncate(RequireTable(truncate.TableName)),
            UpdateStatisticsStatement statistics => () => RequireTable(statistics.SchemaObjectName),
            DropTableStatement drop => () => Drop(drop, "table", null),
            DropViewStatement drop => () => Drop(drop, "view", ModuleKind.View),
            DropProcedureStatement drop => () => Drop(drop, "procedure", ModuleKind.Procedure),
            DropFunctionStatement drop => () => Drop(drop, "function", ModuleKind.Function),
            CreateSchemaStatement { StatementList.Statements.Count: 0 } create => () =>
                Catalog.Add(new SchemaObject(session.Store.NextId(), create.Name.Value)),
            DropSchemaStatement drop => () => DropSchema(drop),
            CreateRoleStatement create => () => Catalog.Add(new Role(session.Store.NextId(), create.Name.Value)),
            DropRoleStatement drop => () =>
                Remove(Catalog.Find(Role.Namespace, drop.Name.Value), "role", drop.Name.Value, drop.IsIfExists),

            // There is one user, who may do anything.
            GrantStatement or RevokeStatement or DenyStatement or AlterRoleStatement { Action: AddMemberAlterRoleAction } => () =>
                { }
            ,
            _ => throw SqlError.Unsupported(statement),
        };
        session.Transaction.RequireWritable();
        if (statement is CreateTableStatement { SchemaObjectName.BaseIdentifier.Value: ['#', ..] })
        {
            define();
            return;
        }

        session.Transaction.Atomically(() =>
        {
            define();
            return 0;
        });
    }

    public long SelectInto(SchemaObjectName name, Query query)
    {
        session.Transaction.RequireWritable();
        Table table = TableBuilder.WithColumns(NewTable(name), query.Fields.Select(field => field.Name.Length > 0
            ? new TableColumn(
                field.Name, (field.Type with { Collation = field.Type.Collation.Resolved() }).AsColumn(), IsNullable: true)
            : throw SqlError.Compile(1038, "Each column of SELECT INTO must have a name.")));
        return session.Transaction.Atomically(
            () => new Inserts(session).Insert(Create(table), [.. Enumerable.Range(0, table.Columns.Count)], query));
    }

    private Table NewTable(SchemaObjectName written)
    {
        string name = written.BaseIdentifier.Value;
        SqlError.RefuseIf(name.StartsWith("##", StringComparison.Ordinal), "A global temporary table");
        SqlError.Refuse(written.DatabaseIdentifier);
        Table table = name.StartsWith('#')
            ? new Table(session.Store.NextId(), "", name, TableKind.Temporary)
            : new Table(session.Store.NextId(), Catalog.RequireSchema(written.SchemaIdentifier?.Value), name, TableKind.Permanent);
        bool exists = table.Kind == TableKind.Temporary
            ? session.Frame.OwnTemporaries.ContainsKey(name)
            : Catalog.Find(written) is not null;
        return exists ? throw SqlError.AlreadyExists(name) : table;
    }

    private Table RequireTable(SchemaObjectName name) => session.Find(name) as Table
        ?? throw new SqlError(
            4701, $"Cannot find the object \"{Syntax.Display(name)}\" because it does not exist or you do not have permissions.");

    private Table Create(Table table)
    {
        if (table.Kind == TableKind.Permanent)
        {
            session.Connection.Define(table.CreateSql());
        }
        else
        {
            table = session.Temporaries.Create(table);
        }

        Record(session.Frame, table, isDropped: false);
        return table;
    }

    /// <summary>Enters a table in the catalogue, or in the frame that owns it.</summary>
    private void Record(Frame? owner, Table table, bool isDropped)
    {
        if (table.Kind == TableKind.Permanent)
        {
            (isDropped ? (Action<CatalogObject>)Catalog.Remove : Catalog.Replace)(table);
            return;
        }

        Dictionary<string, Table> tables = owner!.OwnTemporaries;
        Table? previous = tables.GetValueOrDefault(table.Name);
        Set(isDropped ? null : table);
        session.Transaction.OnRollback(() => Set(previous));

        void Set(Table? value)
        {
            tables.Remove(table.Name);
            if (value is not null)
            {
                tables.Add(table.Name, value);
            }
        }
    }

    private void Change(SchemaObjectName name, Func<Table, Table> change)
    {
        Table table = RequireTable(name);
        Table changed = change(table);
        Record(session.Frame.OwnerOf(table.Name), changed, isDropped: false);
        session.NoteChange(table);
        if (session.Store.StateOf(table) is { RowsInserted: > 0 } state)
        {
            Constraints.Added(session, table, changed).Check(state.RowsInserted);
        }
    }

    private void Add(AlterTableAddTableElementStatement alter) => Change(alter.SchemaObjectName, table =>
    {
        Table changed = new TableBuilder(session).Extend(table, alter.Definition);
        new ColumnAdditions(session).Add(table, changed);
        return changed;
    });

    private void CreateIndex(CreateIndexStatement index) => Change(index.OnName, table =>
    {
        TableBuilder.CheckOptions(index.IndexOptions);
        int[] keys = [.. index.Columns.Select(TableBuilder.NameOf).Select(table.PositionOf)];
        string? filter = index.FilterPredicate is null ? null : Syntax.TextOf(index.FilterPredicate);
        return TableBuilder.WithIndex(table, new TableIndex(index.Name.Value, keys, index.Unique, index.Clustered == true, filter)
        {
            Included =
                [.. index.IncludeColumns.Select(column => table.PositionOf(column.MultiPartIdentifier.Identifiers[^1].Value))],
        });
    });

    private void DropIndexes(DropIndexStatement drop)
    {
        foreach (DropIndexClauseBase item in drop.DropIndexClauses)
        {
            DropIndexClause clause = item as DropIndexClause ?? throw SqlError.Unsupported(item);
            string name = clause.Index.Value;
            Change(clause.Object, table =>
            {
                TableIndex[] kept = [.. table.Indexes.Where(index => index.IsConstraint || !Names.Same(index.Name, name))];
                return kept.Length < table.Indexes.Count || drop.IsIfExists
                    ? table with { Indexes = kept }
                    : throw Missing("index", name);
            });
        }
    }

    private void Truncate(Table table)
    {
        session.RequireWritable(table);
        RequireUnreferenced(table, 4712);
        session.Connection.Execute($"DELETE FROM {table.Storage}");
        session.NoteChange(table);
        TableState state = session.Store.StateOf(table);
        long used = state.IdentitiesUsed;
        state.IdentitiesUsed = 0;
        session.Transaction.OnRollback(() => state.IdentitiesUsed = Math.Max(used, state.IdentitiesUsed));
        if (used > 0 && table.Kind == TableKind.Permanent && session.Store.Options.Path is not null)
        {
            CatalogFile.ResetIdentity(session.Connection, table);
        }
    }

    private void RequireUnreferenced(Table table, int error)
    {
        if (Constraints.Referrers(session, table).Any(found => found.Child.Id != table.Id))
        {
            throw new SqlError(error, $"The table '{table.FullName}' is referenced by a FOREIGN KEY constraint.");
        }
    }

    /// <param name="kind">Null for a table.</param>
    private void Drop(DropObjectsStatement drop, string noun, ModuleKind? kind)
    {
        foreach (SchemaObjectName name in drop.Objects)
        {
            CatalogObject? found = session.Find(name);
            if (found is not null && (found as Module)?.Kind != kind)
            {
                throw new SqlError(
                    3705, $"Cannot use DROP {noun.ToUpperInvariant()} with '{Syntax.Display(name)}' because it is not a {noun}.");
            }

            if (found is Table table)
            {
                RequireUnreferenced(table, 3726);
                session.Connection.Define($"DROP TABLE {table.Storage}");
                Record(session.Frame.OwnerOf(table.Name), table, isDropped: true);
            }
            else
            {
                Remove(found, noun, Syntax.Display(name), drop.IsIfExists);
            }
        }
    }

    private void DropSchema(DropSchemaStatement drop)
    {
        string name = drop.Schema.BaseIdentifier.Value;
        if (Catalog.Objects.FirstOrDefault(found => Names.Same(found.Schema, name)) is { } member)
        {
            throw new SqlError(3729, $"Cannot drop schema '{name}' because it is being referenced by object '{member.Name}'.");
        }

        Remove(Catalog.FindSchema(name), "schema", name, drop.IsIfExists);
    }

    private void Remove(CatalogObject? found, string noun, string name, bool mayBeMissing)
    {
        if (found is not null)
        {
            Catalog.Remove(found);
        }
        else if (!mayBeMissing)
        {
            throw Missing(noun, name);
        }
    }

    private static SqlError Missing(string noun, string name) =>
        new(3701, $"Cannot drop the {noun} '{name}', because it does not exist or you do not have permission.") { Severity = 11 };
}
