using System.Collections;
using ER.Clr.Matching.Modelling;
using Microsoft.SqlServer.Server;

namespace ER.Clr.Functions;

/// <summary>The functions of the label-free model. The scalar ones are declared RETURNS NULL ON NULL INPUT, so they take plain types.</summary>
public static class ModelFunctions
{
    [SqlFunction(IsDeterministic = true)]
    public static string PackModel(string entries) => PackedModel.Pack(entries);

    [SqlFunction(IsDeterministic = true)]
    public static double OddsOfPattern(string pattern, string model) => new PackedModel(model).Odds(pattern);

    [SqlFunction(IsDeterministic = true, IsPrecise = true)]
    public static bool IsToldApart(string pattern, string model) => new PackedModel(model).ToldSlots(pattern) != 0;

    [SqlFunction(IsDeterministic = true)]
    public static string RefitModel(string model, string priors, string patterns, double pairSpace, double freeShare) =>
        ModelRound.Refit(model, priors, patterns, pairSpace, freeShare);

    [SqlFunction(IsDeterministic = true, FillRowMethodName = nameof(FillEntry))]
    public static IEnumerable UnpackModel(string? model) => model is null ? [] : new PackedModel(model).Unpack();

    public static void FillEntry(object row, out int classId, out int slot, out int level, out double value)
    {
        var entry = (ModelEntry)row;
        classId = entry.ClassId;
        slot = entry.Slot;
        level = entry.Level;
        value = entry.Value;
    }
}
