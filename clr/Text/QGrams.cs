namespace ER.Clr.Text;

public static class QGrams
{
    /// <summary>Every run of <paramref name="q"/> characters, in order and unpadded. Shorter text is its own only gram.</summary>
    public static List<Slice> Split(Slice text, int q)
    {
        if (q < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(q), "The length of a q-gram must be at least 1.");
        }

        var grams = new List<Slice>();
        if (text.IsEmpty)
        {
            return grams;
        }

        int start = 0;
        int end = 0;
        for (int count = 0; count < q && end < text.Length; count++)
        {
            end = CodePoints.Next(text, end);
        }

        grams.Add(text.Part(start, end));
        while (end < text.Length)
        {
            start = CodePoints.Next(text, start);
            end = CodePoints.Next(text, end);
            grams.Add(text.Part(start, end - start));
        }

        return grams;
    }
}
