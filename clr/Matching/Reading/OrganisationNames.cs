using System.Text;
using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Reading;

/// <summary>Leaves of an organisation's name the words that distinguish it, and notes the initials that it may go by.</summary>
internal static class OrganisationNames
{
    private const int MostInitials = 8;

    public static void Read(ValueReader reader)
    {
        List<string> words = reader.Words;
        string withLegalForm = Initials(words);
        DropLegalForms(reader.Terms, words);
        string withFillers = Initials(words);
        reader.Terms.Replace(TermKind.Organisation, words);
        reader.Terms.Replace(TermKind.Filler, words);
        string initials = Initials(words);
        reader.Note(Fact.Initials, initials);
        reader.Note(Fact.Initials, withFillers == initials ? null : withFillers);
        reader.Note(Fact.Initials, withLegalForm == withFillers || initials.Length == 0 ? null : withLegalForm);
    }

    private static void DropLegalForms(Terms terms, List<string> words)
    {
        int count = words.Count;
        while (terms.AtEnd(TermKind.LegalForm, words, out int length) is not null || terms.AtEnd(TermKind.Filler, words, out length) is not null)
        {
            words.RemoveRange(words.Count - length, length);
        }

        // Some languages put it first. Two letters there are more often someone's initials.
        if (words.Count == count && (words[0].Length > 2 || words[0][0] > 'z') && terms.At(TermKind.LegalForm, words, 0, out int leading) is not null && leading < count)
        {
            words.RemoveRange(0, leading);
        }
    }

    private static string Initials(List<string> words)
    {
        var initials = new StringBuilder(words.Count);
        foreach (string word in words)
        {
            if (word[0] > 'z')
            {
                return "";
            }

            initials.Append(word[0]);
        }

        return words.Count is >= 2 and <= MostInitials ? initials.ToString() : "";
    }
}
