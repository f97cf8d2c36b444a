using System.Data;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using ER.Cli.Jobs;

namespace ER.Cli.Output;

/// <summary>The entity of each record of a source. It holds 128-bit hashes of the ids, which take far less memory than the ids.</summary>
internal sealed class EntityLookup
{
    private readonly string source;
    private readonly Dictionary<(ulong, ulong), (long EntityId, int Size, bool IsBest)> entities;

    public EntityLookup(Job job, string source, CancellationToken cancellation)
    {
        this.source = source;
        entities = new((int)job.Query("SELECT COUNT(*) FROM er.Entities WHERE Job = @Job AND Source = @Source;", ("@Source", source)).Rows[0][0]!);
        const string Query = "SELECT RecordId, EntityId, EntitySize, IsBest FROM er.EntityRecords WHERE Job = @Job AND Source = @Source;";
        job.Database.Run(Query, [("@Job", job.Name), ("@Source", source)], Read, cancellation);
    }

    public (long EntityId, int Size, bool IsBest) this[string id] => entities.TryGetValue(Key(id), out (long, int, bool) entity)
        ? entity
        : throw new IOException($"The source '{source}' changed during the run: the results have no record '{id}'. Run it again.");

    private static (ulong, ulong) Key(string id)
    {
        UInt128 hash = XxHash128.HashToUInt128(MemoryMarshal.AsBytes(id.AsSpan()));
        return ((ulong)(hash >> 64), (ulong)hash);
    }

    private void Read(IDataReader reader)
    {
        while (reader.Read())
        {
            entities[Key(reader.GetString(0))] = (reader.GetInt64(1), reader.GetInt32(2), reader.GetBoolean(3));
        }
    }
}
