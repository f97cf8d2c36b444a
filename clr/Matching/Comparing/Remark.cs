namespace ER.Clr.Matching.Comparing;

/// <summary>What the meaning of two values adds to their level. er_internal.Remark describes each, and says which are telling.</summary>
public enum Remark
{
    None = 0,

    // Spellings that agree.
    Nickname = 1,
    Acronym = 2,
    RareSlip = 3,
    SameNumber = 4,

    // Differences that tell two entities apart.
    GivenName = 10,
    WholeName = 11,
    MiddleName = 12,
    Generation = 13,
    Sex = 14,
    BirthDate = 15,
    HouseNumber = 16,
    Unit = 17,
    Box = 18,
    Street = 19,
    Apart = 20,
    FarApart = 21,
    Organisation = 22,
    Quantity = 23,
    Model = 24,
    Variant = 25,
    Identifier = 26,
    DocumentDate = 27,
    CommonValue = 28,
    Town = 29,
    OneOfIdentifiers = 30,
}
