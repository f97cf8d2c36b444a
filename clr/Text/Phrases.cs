using ER.Clr.Hashing;

namespace ER.Clr.Text;

/// <summary>Splits a name or a sentence into runs of consecutive words, each with its place in the text as given.</summary>
public static class Phrases
{
    /// <summary>Every run of up to <paramref name="longestPart"/> words, and the whole text however long it is.</summary>
    public static List<Phrase> Split(string text, int longestPart)
    {
        List<Word> words = Words(text);
        var phrases = new List<Phrase>();
        for (int first = 0; first < words.Count; first++)
        {
            long hash = words[first].Hash;
            int most = first == 0 ? words.Count : Math.Min(longestPart, words.Count - first);
            for (int count = 1; count <= most; count++)
            {
                Word last = words[first + count - 1];
                hash = count == 1 ? hash : StableHash.Mix(hash, last.Hash);
                bool isWhole = count == words.Count;
                if (count <= longestPart || isWhole)
                {
                    int start = words[first].Start;
                    phrases.Add(new Phrase(first, count, start, last.End - start, hash, isWhole));
                }
            }
        }

        return phrases;
    }

    private static List<Word> Words(string text)
    {
        var words = new List<Word>();
        int start = 0;
        for (int index = 0; index < text.Length;)
        {
            int next = CodePoints.Next(text, index);
            if (IsSeparator(text, index) || StartsPossessive(text, index))
            {
                AddWords(words, text, start, index);
                start = next;
            }

            index = next;
        }

        AddWords(words, text, start, text.Length);
        return words;
    }

    private static void AddWords(List<Word> words, string text, int start, int end)
    {
        string normalized = Normalizer.Normalize(text.Substring(start, end - start));
        bool keepsPlaces = normalized.Length == end - start;
        foreach (Slice token in new Tokenizer(normalized))
        {
            words.Add(keepsPlaces
                ? new Word(start + token.Start, start + token.Start + token.Length, StableHash.Of(token))
                : new Word(start, end, StableHash.Of(token)));
        }
    }

    private static bool IsSeparator(string text, int index) =>
        text[index] == ' ' || UnicodeFolding.Replacement(CodePoints.At(text, index)) == " ";

    // Normalising drops an apostrophe, which suits O'Brien, but would hide the name in "Apple's".
    private static bool StartsPossessive(string text, int index) =>
        text[index] is '\'' or '\u2019'
        && index + 1 < text.Length
        && text[index + 1] is 's' or 'S'
        && (index + 2 == text.Length || IsSeparator(text, index + 2));

    private sealed class Word(int start, int end, long hash)
    {
        public int Start => start;

        public int End => end;

        public long Hash => hash;
    }
}
