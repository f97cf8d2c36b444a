using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Reading;

/// <summary>Writes each quantity of a product's name as one word in its base unit, and notes them with its colour, size and edition.</summary>
internal static class ProductNames
{
    private const string Pack = "pk";

    public static void Read(ValueReader reader, Meaning meaning)
    {
        List<string> words = reader.Words;
        for (int index = 0; index < words.Count; index++)
        {
            if (Quantities.IsNumber(words[index]))
            {
                index = ReadNumber(reader, index, isAlwaysQuantity: meaning != Meaning.Product);
            }
            else if (!Rename(reader, TermKind.Colour, Fact.Colour, index) && !Rename(reader, TermKind.Size, Fact.Size, index))
            {
                Rename(reader, TermKind.Edition, Fact.Edition, index);
            }
        }

        // A synonym may have replaced the number that this stood after.
        for (int index; (index = words.IndexOf(Quantities.Joined)) >= 0;)
        {
            words.RemoveAt(index);
        }
    }

    // Gives the place of the word that the number ends up in.
    private static int ReadNumber(ValueReader reader, int index, bool isAlwaysQuantity)
    {
        List<string> words = reader.Words;
        string number = words[index];
        bool isJoined = index + 2 < words.Count && words[index + 1] == Quantities.Joined;
        int next = index + (isJoined ? 2 : 1), start = index, end = next;
        string? quantity = null;
        if (reader.Terms.At(TermKind.Measure, words, next, out int length) is { Length: > 0 } measure)
        {
            quantity = Quantities.InBaseUnit(number, measure);
            end = next + length;
        }
        else if (next + 2 < words.Count && words[next] == "x" && Quantities.IsNumber(words[next + 1]) && IsVolumeOrMass(reader, next + 2))
        {
            quantity = number + Pack;
            end = next + 1;
        }
        else if (!isJoined && index >= 2 && words[index - 1] == "of" && reader.Terms.At(TermKind.Measure, words, index - 2, out _) == Pack)
        {
            quantity = number + Pack;
            start = index - 2;
        }
        else if (isJoined)
        {
            number += words[end++];
        }

        words.RemoveRange(start + 1, end - start - 1);
        words[start] = quantity ?? number;
        bool isSize = start > 0 && words[start - 1] == "size";
        reader.Note(isSize && quantity is null ? Fact.Size : Fact.Quantity, isSize || isAlwaysQuantity ? words[start] : quantity);
        return start;
    }

    // 6 x 330ml is a pack of six, where 6 x 4 in is one size.
    private static bool IsVolumeOrMass(ValueReader reader, int index) =>
        reader.Terms.At(TermKind.Measure, reader.Words, reader.Words[index] == Quantities.Joined ? index + 1 : index, out _) is { } measure
        && measure.Substring(measure.LastIndexOf(' ') + 1) is "g" or "ml" or "oz";

    private static bool Rename(ValueReader reader, string kind, Fact fact, int index)
    {
        if (reader.Terms.At(kind, reader.Words, index, out int length) is not { Length: > 0 } means)
        {
            return false;
        }

        reader.Words.RemoveRange(index + 1, length - 1);
        reader.Words[index] = means.Replace(" ", "");
        reader.Note(fact, means);
        return true;
    }
}
