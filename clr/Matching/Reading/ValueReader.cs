using System.Text;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Reading;

/// <summary>Rewrites a value's words by the lexicon and by what the value means, and notes the facts that can tell it from another.</summary>
public sealed class ValueReader
{
    private const int LongestNotes = 200;

    private readonly StringBuilder facts = new();
    private readonly bool foldsSpelling;

    private ValueReader(string words, string terms, bool foldsSpelling)
    {
        Words = [.. words.Split(' ')];
        Terms = new Terms(terms);
        this.foldsSpelling = foldsSpelling;
    }

    internal List<string> Words { get; }

    internal Terms Terms { get; }

    /// <summary>The value as it is packed, with its <see cref="Notes"/>.</summary>
    /// <param name="words">From <see cref="ValueWords"/>.</param>
    /// <param name="terms">As <see cref="Reading.Terms"/> takes them.</param>
    /// <param name="foldsSpelling">Whether the attribute has values that others may spell in Latin letters in several ways.</param>
    public static string? Read(string words, Meaning meaning, string terms, bool foldsSpelling)
    {
        var reader = new ValueReader(words, terms, foldsSpelling);
        reader.Terms.Replace(TermKind.Word, reader.Words);
        reader.ReadAs(meaning);
        for (int index = 0; index < reader.Words.Count; index++)
        {
            reader.Words[index] = reader.Spell(reader.Words[index]);
        }

        string value = string.Join(" ", reader.Words.GetRange(0, Math.Min(reader.Words.Count, ValueCleaner.MostWords)));
        return value.Length == 0 ? null
            : ValueCleaner.Fit(meaning == Meaning.Other ? value : reader.facts.Insert(0, [Notes.Mark, (char)meaning]).Append(' ').Append(value).ToString());
    }

    internal void Note(Fact kind, string? text)
    {
        if (text is { Length: > 0 } && facts.Length + text.Length < LongestNotes)
        {
            facts.Append((char)kind).Append(text.Replace(" ", "")).Append(Notes.EndOfFact);
        }
    }

    internal string Spell(string word) => foldsSpelling ? Romanisation.Fold(word) : word;

    private void ReadAs(Meaning meaning)
    {
        switch (meaning)
        {
            case Meaning.GivenName or Meaning.Surname or Meaning.FullName:
                PersonNames.Read(this, meaning);
                break;
            case Meaning.Sex or Meaning.Generation:
                PersonNames.ReadMarker(this, meaning);
                break;
            case Meaning.Organisation:
                OrganisationNames.Read(this);
                break;
            case Meaning.Address:
                StreetAddresses.Read(this);
                break;
            case Meaning.HouseNumber or Meaning.Unit:
                StreetAddresses.ReadNumber(this, meaning == Meaning.Unit ? Fact.Unit : Fact.House);
                break;
            case Meaning.Product or Meaning.Quantity or Meaning.Variant:
                ProductNames.Read(this, meaning);
                break;
        }
    }
}
