namespace ER.Clr.Matching;

/// <summary>How an attribute's values are cleaned and compared. Each one's number is its letter in a layout.</summary>
public enum Comparison
{
    None = 0,
    Name = 'N',
    Text = 'T',
    Address = 'A',
    Code = 'C',
    Exact = 'X',
    Number = 'F',
    Date = 'D',
    DateDayFirst = 'd',
    Phone = 'P',
    Email = 'E',
    Point = 'G',
}

public static class Comparisons
{
    public static Comparison Parse(string name) => name switch
    {
        nameof(Comparison.Name) => Comparison.Name,
        nameof(Comparison.Text) => Comparison.Text,
        nameof(Comparison.Address) => Comparison.Address,
        nameof(Comparison.Code) => Comparison.Code,
        nameof(Comparison.Exact) => Comparison.Exact,
        nameof(Comparison.Number) => Comparison.Number,
        nameof(Comparison.Date) => Comparison.Date,
        nameof(Comparison.DateDayFirst) => Comparison.DateDayFirst,
        nameof(Comparison.Phone) => Comparison.Phone,
        nameof(Comparison.Email) => Comparison.Email,
        nameof(Comparison.Point) => Comparison.Point,
        _ => throw new ArgumentException("There is no comparison named " + name + ".", nameof(name)),
    };
}
