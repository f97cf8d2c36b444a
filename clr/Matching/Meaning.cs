namespace ER.Clr.Matching;

/// <summary>What a value says about its entity. Each one's number is its letter in a packed field.</summary>
public enum Meaning
{
    Other = 0,
    GivenName = 'g',
    Surname = 's',
    FullName = 'n',
    Generation = 'j',
    Sex = 'x',
    BirthDate = 'b',
    Organisation = 'o',
    Address = 'a',
    HouseNumber = 'h',
    Unit = 'u',
    Point = 'l',
    Product = 'p',
    Quantity = 'q',
    Variant = 'v',
    Identifier = 'i',
    DocumentDate = 'd',
}

public static class Meanings
{
    public static Meaning Parse(string name) => name switch
    {
        nameof(Meaning.Other) => Meaning.Other,
        nameof(Meaning.GivenName) => Meaning.GivenName,
        nameof(Meaning.Surname) => Meaning.Surname,
        nameof(Meaning.FullName) => Meaning.FullName,
        nameof(Meaning.Generation) => Meaning.Generation,
        nameof(Meaning.Sex) => Meaning.Sex,
        nameof(Meaning.BirthDate) => Meaning.BirthDate,
        nameof(Meaning.Organisation) => Meaning.Organisation,
        nameof(Meaning.Address) => Meaning.Address,
        nameof(Meaning.HouseNumber) => Meaning.HouseNumber,
        nameof(Meaning.Unit) => Meaning.Unit,
        nameof(Meaning.Point) => Meaning.Point,
        nameof(Meaning.Product) => Meaning.Product,
        nameof(Meaning.Quantity) => Meaning.Quantity,
        nameof(Meaning.Variant) => Meaning.Variant,
        nameof(Meaning.Identifier) => Meaning.Identifier,
        nameof(Meaning.DocumentDate) => Meaning.DocumentDate,
        _ => throw new ArgumentException("There is no meaning named " + name + ".", nameof(name)),
    };
}
