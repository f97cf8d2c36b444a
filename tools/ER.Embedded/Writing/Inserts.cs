namespace ER.Embedded;

/// <summary>INSERT, and bulk loading.</summary>
internal sealed class Inserts(Session session)
{
    private readonly Translator translator = new(session);

    /// <param name="capture">Runs the EXEC of INSERT ... EXEC.</param>
    public long Run(InsertStatement statement, Func<ExecuteSpecification, Field[], List<object?[]>> capture)
    {
        InsertSpecification insert = statement.InsertSpecification;
        Writes.RefuseOutput(insert);
        SqlError.Refuse(insert.TopRowFilter);
        translator.Prepare(statement);
        Table table = Writes.Target(session, translator, insert.Target);
        int[] positions = insert.InsertSource is ValuesInsertSource { IsDefaultValues: true }
            ? []
            : Positions(table, insert.Columns);
        Query source = insert.InsertSource switch
        {
            ValuesInsertSource { IsDefaultValues: true } => new Query("SELECT 1", []),
            ValuesInsertSource values => translator.Values([.. values.RowValues.Select(row => ValuesOf(row, table, positions))]),
            SelectInsertSource select => session.Translations.Translate(select, () => translator.Translate(select.Select)),
            ExecuteInsertSource call when Unlimited(table, positions) is var fields =>
                translator.Rows(fields, capture(call.Execute, fields)),
            var other => throw SqlError.Unsupported(other),
        };
        if (source.Columns.Count != positions.Length)
        {
            int number = insert.Columns.Count == 0 ? 213 : insert.InsertSource is ValuesInsertSource ? 109 : 120;
            throw SqlError.Compile(
                number == 213 || source.Columns.Count < positions.Length ? number : number + 1,
                $"The INSERT supplies {source.Columns.Count} values for {positions.Length} columns.");
        }

        return Insert(table, positions, source);
    }

    public long Insert(Table table, int[] positions, Query source)
    {
        TableState state = session.Store.StateOf(table);
        return Writes.Run(session, Constraints.ForInsert(session, table), Write, isOneStatement: table.IdentityColumn < 0);

        long Write()
        {
            // Identity values are reserved by counting the rows afterwards, so writers of such a table take turns.
            lock (table.IdentityColumn < 0 ? new object() : state)
            {
                IEnumerable<Scalar> values = table.Columns.Select((column, position) => session.Conversions.Store(
                    Array.IndexOf(positions, position) is >= 0 and int supplied ? source.Columns[supplied].Value
                    : column.Identity is { } identity ? NextIdentities(identity, state)
                    : Default(column),
                    table,
                    position));
                string rows = $"SELECT {SqlText.List(values)} FROM ({source.Sql})";

                // The members of a union feed the table one after another. Any other query has begun all its scans by its first row.
                bool seesItself = session.Statement.ScansOf(table) > 0 && source.Sql.Contains(" UNION ALL ", StringComparison.Ordinal);
                string sql = $"INSERT INTO {table.Storage} {(seesItself ? Writes.Beforehand(rows) : rows)}{ClusteredOrder(table)}";
                return source.IsEmpty ? 0 : Count(table, state, session.Execute(sql));
            }
        }
    }

    /// <summary>As with SqlBulkCopy, values given for an identity column are replaced.</summary>
    public long Append(Table table, IEnumerable<object?[]> rows)
    {
        TableState state = session.Store.StateOf(table);
        TableColumn[] columns = [.. table.Columns];
        long appended = 0;
        return Writes.Run(session, Constraints.ForInsert(session, table), Write, isOneStatement: false);

        long Write()
        {
            lock (table.IdentityColumn < 0 ? new object() : state)
            {
                return Count(table, state, session.Connection.Append(
                    table.Storage, [.. columns.Select(column => column.Type)], rows, WriteRow));
            }
        }

        void WriteRow(ColumnVector[] vectors, int row, object?[] values)
        {
            session.Cancellation.ThrowIfCancellationRequested();
            if (values.Length != columns.Length)
            {
                throw new SqlError(213, $"A row has {values.Length} values, and {table.FullName} has {columns.Length} columns.");
            }

            for (int position = 0; position < columns.Length; position++)
            {
                object? value = columns[position].Identity is { } identity
                    ? identity.Seed + (identity.Increment * (state.IdentitiesUsed + appended))
                    : values[position];
                SetChecked(vectors[position], row, value, table, position);
            }

            appended++;
        }
    }

    public Scalar Default(TableColumn column) =>
        column.Default is null
            ? Scalar.Constant(column.Type, null)
            : translator.Translate(Syntax.ParseExpression(column.Default), Scope.Empty);

    /// <summary>
    /// A file's rows are stored in the order of their clustered key, as far as it is numbers, so that a seek can skip the rest.
    /// A temporary database is mostly read in full, and would not earn the sort back.
    /// </summary>
    private string ClusteredOrder(Table table)
    {
        int[] keys = table.Kind == TableKind.Permanent && session.Store.Options.Path is not null
            ? [.. table.Indexes.Where(index => index.IsClustered).SelectMany(index => index.Keys)
                .TakeWhile(key => table.Columns[key].Type.IsInteger || table.Columns[key].Type.Kind == TypeKind.Bit)]
            : [];
        return keys.Length == 0 ? "" : $" ORDER BY {SqlText.List(keys.Select(key => SqlText.Number(key + 1)))}";
    }

    private static void SetChecked(ColumnVector vector, int row, object? value, Table table, int position)
    {
        try
        {
            vector.SetValue(row, value switch
            {
                string text when vector.Type.IsString && (text.Length > vector.Limit || vector.Type.Kind != TypeKind.NVarChar) =>
                    Fit(text, vector.Type, table.Describe(position)),
                byte[] bytes when vector.Type.IsBinary && bytes.Length > vector.Limit =>
                    BinaryFunctions.Fit(bytes, vector.Limit, table.Describe(position)),
                null or DBNull when !table.Columns[position].IsNullable => throw table.NullError(position),
                _ => value,
            });
        }
        catch (Exception exception) when (exception is FormatException or InvalidCastException or OverflowException)
        {
            throw new SqlError(4864, $"Bulk load data conversion error for {table.Describe(position)}: {exception.Message}");
        }
    }

    private static string Fit(string value, SqlType type, string place)
    {
        Text text = type.IsMax ? new Text(value) : TextFunctions.Fit(new Text(value), type.Length, new Text(place));
        text = type.IsUnicode ? text : TextFunctions.ToCodePage(text);
        return (type.IsFixedLength ? TextFunctions.Pad(text, type.Length) : text).ToString();
    }

    private static Scalar NextIdentities(Identity identity, TableState state) => new(
        $"({SqlText.Number(identity.Seed)} + {SqlText.Number(identity.Increment)} * ({SqlText.Number(state.IdentitiesUsed - 1)} "
        + "+ row_number() OVER ()))",
        SqlType.BigInt);

    private long Count(Table table, TableState state, long rows)
    {
        state.RowsInserted += rows;
        if (table.IdentityColumn >= 0 && table.Columns[table.IdentityColumn].Identity is { } identity && rows > 0)
        {
            state.IdentitiesUsed += rows;
            session.Frame.LastIdentity = identity.Seed + (identity.Increment * (state.IdentitiesUsed - 1));
            if (table.Kind == TableKind.Permanent && session.Store.Options.Path is not null)
            {
                CatalogFile.SaveIdentity(session.Connection, table, state.IdentitiesUsed);
            }
        }

        return rows;
    }

    private static int[] Positions(Table table, IList<ColumnReferenceExpression> columns)
    {
        if (columns.Count == 0)
        {
            return [.. Enumerable.Range(0, table.Columns.Count).Where(position => table.Columns[position].Identity is null)];
        }

        string[] names = [.. columns.Select(column => column.MultiPartIdentifier.Identifiers[^1].Value)];
        Names.RequireDistinct(names, 264, "The column name '{0}' is specified more than once in the column list of an INSERT.");
        int[] positions = Array.ConvertAll(names, table.PositionOf);
        return positions.Contains(table.IdentityColumn)
            ? throw new SqlError(
                544, $"Cannot insert explicit value for identity column in table '{table.Name}' when "
                + "IDENTITY_INSERT is set to OFF.")
            : positions;
    }

    private Scalar[] ValuesOf(RowValue row, Table table, int[] positions) =>
    [
        .. row.ColumnValues.Select((value, index) => value is DefaultLiteral && index < positions.Length
            ? Default(table.Columns[positions[index]])
            : translator.Translate(value, Scope.Empty)),
    ];

    /// <summary>The columns' types without their lengths, so that too long a value is still there to be refused.</summary>
    private static Field[] Unlimited(Table table, int[] positions) => [.. positions.Select(position => table.Columns[position])
        .Select(column =>
            new Field(column.Name, column.Type.IsString || column.Type.IsBinary ? column.Type.Varying(SqlType.Max) : column.Type))];
}
