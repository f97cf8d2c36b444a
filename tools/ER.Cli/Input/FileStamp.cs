using System.IO.Hashing;
using System.Text;
using ER.Data;

namespace ER.Cli.Input;

/// <summary>Tells whether a source already holds what a file would be loaded as.</summary>
/// <param name="Text">A hash of all that decides the rows: the file's bytes, how they are to be read, and this build of the readers.</param>
/// <param name="LoadedRows">The source's number of records if it has this stamp, and else null.</param>
internal sealed record FileStamp(string Text, long? LoadedRows)
{
    /// <summary>Null for a server whose release keeps no stamps.</summary>
    public static FileStamp? Take(IDatabase database, string source, InputFile file, ReadSettings settings)
    {
        if (database.Scalar<int?>("SELECT CAST(COL_LENGTH(N'er.Sources', N'Stamp') AS int);") is null)
        {
            return null;
        }

        var hash = new XxHash128();
        using Stream content = file.OpenRead();
        hash.Append(content);
        hash.Append(Encoding.UTF8.GetBytes($"{settings} {settings.Encoding?.CodePage} {file.Extension} {typeof(FileStamp).Module.ModuleVersionId}"));
        string text = Convert.ToHexString(hash.GetCurrentHash());
        return new FileStamp(
            text, database.Scalar<long?>("SELECT Records FROM er.Sources WHERE Source = @Source AND Stamp = @Stamp;", ("@Source", source), ("@Stamp", text)));
    }
}
