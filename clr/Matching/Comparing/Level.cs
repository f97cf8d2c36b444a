namespace ER.Clr.Matching.Comparing;

/// <summary>How two records agree on one attribute. er_internal.Level describes each to the user.</summary>
public enum Level
{
    Missing = 0,
    Different = 1,
    Slight = 2,
    Partial = 3,
    Similar = 4,
    Close = 5,
    Equal = 6,

    /// <summary>Equal to the other record's value in another column.</summary>
    Moved = 7,

    /// <summary>Texts add the tenths of their similarity to this, from 1 to 9.</summary>
    SharedWords = 10,
}
