namespace ER.Clr.Matching.Packing;

/// <summary>The kinds of fact in a value's <see cref="Notes"/>. Each one's number is its letter there.</summary>
internal enum Fact
{
    None = 0,
    Given = 'G',

    /// <summary>A name that the given name is a form of, as William is for Bill. Only names in the lexicon have one.</summary>
    FormalName = 'R',
    Middle = 'M',
    Family = 'F',
    Generation = 'J',
    Sex = 'X',
    Initials = 'I',
    House = 'H',

    /// <summary>The last of a run of house numbers, as in 4-14.</summary>
    Range = 'A',
    Unit = 'U',
    Box = 'B',
    StreetType = 'T',
    Direction = 'D',

    /// <summary>The number that names a street, as in 5th Avenue.</summary>
    Ordinal = 'O',
    Quantity = 'Q',
    Colour = 'C',
    Size = 'Z',
    Edition = 'E',
    Masked = 'K',

    /// <summary>The digits of an identifier with its leading zeros.</summary>
    Width = 'W',
}
