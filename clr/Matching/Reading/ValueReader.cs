using System.Text;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Reading;

/// <summary>Rewrites a value's words by the lexicon and by what the value means, and notes the facts that can tell it from another.</summary>
public sealed class ValueReader
{
    // With the two characters that start them.
    private const int LongestNotes = 202;

    private readonly StringBuilder facts;
    private readonly bool foldsSpelling;

    private ValueReader(string words, Meaning meaning, string terms, bool foldsSpelling)
    {
        facts = new StringBuilder((2 * words.Length) + 8).Append(Notes.Mark).Append((char)meaning);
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
        var reader = new ValueReader(words, meaning, terms, foldsSpelling);
        reader.Terms.Replace(TermKind.Word, reader.Words);
        reader.ReadAs(meaning);
        return reader.Write(meaning);
    }

    internal void Note(Fact kind, string? text)
    {
        if (text is { Length: > 0 } && facts.Length + text.Length < LongestNotes)
        {
            facts.Append((char)kind).Append(text.Replace(" ", "")).Append(Notes.EndOfFact);
        }
    }

    internal string Spell(string word) => foldsSpelling ? Romanisation.Fold(word) : word;

    // The value is written on after the facts, in their builder.
    private string? Write(Meaning meaning)
    {
        if (meaning == Meaning.Other)
        {
            facts.Length = 0;
        }
        else
        {
            facts.Append(' ');
        }

        int start = facts.Length;
        for (int index = 0; index < Math.Min(Words.Count, ValueCleaner.MostWords); index++)
        {
            facts.Append(index == 0 ? "" : " ").Append(Spell(Words[index]));
        }

        return facts.Length == start ? null : ValueCleaner.Fit(facts.ToString());
    }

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
            case Meaning.Identifier:
                Identifiers.Read(this);
                break;
        }
    }
}
