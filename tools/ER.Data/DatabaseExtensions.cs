using System.Globalization;

namespace ER.Data;

/// <summary>Short forms of <see cref="IDatabase.Run"/> for quick statements with small results.</summary>
public static class DatabaseExtensions
{
    public static void Execute(this IDatabase database, string batch, params Parameter[] parameters) =>
        database.Run(batch, parameters, null, CancellationToken.None);

    /// <summary>The batch's first result set.</summary>
    public static ResultSet Query(this IDatabase database, string batch, params Parameter[] parameters)
    {
        ResultSet? first = null;
        database.Run(batch, parameters, reader => first ??= ResultSet.Read(reader), CancellationToken.None);
        return first ?? throw new InvalidOperationException("The batch returned no result set.");
    }

    /// <summary>The first value of the first row, or the type's default when it is NULL or there is no row.</summary>
    public static T? Scalar<T>(this IDatabase database, string batch, params Parameter[] parameters) =>
        database.Query(batch, parameters).Rows is [[{ } value, ..], ..]
            ? (T)Convert.ChangeType(value, Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T), CultureInfo.InvariantCulture)
            : default;
}
