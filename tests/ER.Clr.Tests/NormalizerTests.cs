using System.Globalization;
using System.Text;
using ER.Clr.Hashing;
using ER.Clr.Text;

namespace ER.Clr.Tests;

public class NormalizerTests
{
    [Theory]
    [InlineData("  O'Brien-Smith,\tJOHN  Jr. ", "obrien smith john jr")]
    [InlineData("O’Brien O´Brien Hawaiʻi", "obrien obrien hawaii")]
    [InlineData("Crème Brûlée, Nguyễn", "creme brulee nguyen")]
    [InlineData("Straße Ærø Œuvre Łódź Þór Đorđe ﬁne", "strasse aero oeuvre lodz thor dorde fine")]
    [InlineData("İSTANBUL Diyarbakır", "istanbul diyarbakir")]
    [InlineData("ＡＢＣ　１２３", "abc 123")]
    [InlineData("𝐀𝐜𝐦𝐞™ 3½ m²", "acme 3 1 2 m2")]
    [InlineData("co\u00ADop\u00A0bank\uFEFF", "coop bank")]
    [InlineData("Пётр ЧАЙКОВСКИЙ", "петр чаиковскии")]
    [InlineData("ΟΔΥΣΣΕΥΣ Οδυσσεύς", "οδυσσευσ οδυσσευσ")]
    [InlineData("أَحْمَـــد ٢٠٢٤", "احمد 2024")]
    [InlineData("王小明，𠮷田。", "王小明 𠮷田")]
    [InlineData("ｶﾞｽ ガス", "ガス ガス")]
    [InlineData("김철수", "김철수")]
    [InlineData("सुनीता शर्मा", "सुनीता शर्मा")]
    [InlineData("สมศักดิ์", "สมศักดิ์")]
    [InlineData("a😀b", "a b")]
    [InlineData("?!", "")]
    [InlineData("", "")]
    public void Text_is_reduced_to_plain_words(string text, string expected) => Assert.Equal(expected, Normalizer.Normalize(text));

    [Fact]
    public void Half_of_a_surrogate_pair_parts_words() => Assert.Equal("a b c", Normalizer.Normalize("a\uD842b\uDFB7c\uD842"));

    [Fact]
    public void The_fast_path_for_ASCII_agrees_with_the_general_one()
    {
        var random = new Random(1);
        char[] ascii = [.. Enumerable.Range(0, 128).Select(code => (char)code)];
        for (int trial = 0; trial < 5000; trial++)
        {
            string text = random.GetString(trial % 2 == 0 ? ascii : "ab1 '".ToCharArray(), random.Next(12));

            // A soft hyphen is dropped, but it takes the text off the fast path.
            Assert.Equal(Normalizer.Normalize(text + "\u00AD"), Normalizer.Normalize(text));
        }
    }

    [Fact]
    public void Normalising_twice_changes_nothing_for_any_character() =>
        Assert.Empty(Samples.EveryCharacter().Select(Normalizer.Normalize)
            .Where(once => Normalizer.Normalize(once) != once).ToList());

    [Fact]
    public void Letters_of_every_script_are_kept_and_their_cases_agree()
    {
        foreach (Rune letter in BasicPlane().Where(rune => Rune.IsUpper(rune) || Rune.IsLower(rune)))
        {
            Assert.NotEmpty(Normalizer.Normalize($"{letter}"));
            Assert.Equal(Normalizer.Normalize($"{letter}"), Normalizer.Normalize($"{Rune.ToLowerInvariant(letter)}"));
        }

        // The exceptions are Hangul fillers, and Arabic vowel marks in their presentation forms.
        Assert.All(
            BasicPlane()
                .Where(rune => Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherLetter && Normalizer.Normalize($"{rune}") == ""),
            lost => Assert.True(
                lost.Value is 0x115F or 0x1160 or 0x3164 or 0xFFA0 or (>= 0xFC5E and <= 0xFE7F), $"U+{lost.Value:X4}"));
    }

    [Fact]
    public void Composed_and_decomposed_spellings_agree()
    {
        foreach (Rune letter in BasicPlane().Where(Rune.IsLetter))
        {
            Assert.Equal(Normalizer.Normalize($"{letter}"), Normalizer.Normalize($"{letter}".Normalize(NormalizationForm.FormD)));
        }
    }

    [Fact]
    public void The_tables_are_unchanged_because_stored_keys_depend_on_them() =>
        Assert.Equal(8157370499288141836, StableHash.Of(Normalizer.Normalize(string.Join('x', Samples.EveryCharacter()))));

    // Without the few letters that were given a case after the tables' version of Unicode.
    private static IEnumerable<Rune> BasicPlane() => Enumerable.Range(0, 0xFFFE)
        .Where(value => Rune.IsValid(value) && value is not (0x1C89 or (>= 0xA7CB and <= 0xA7DC)))
        .Select(value => new Rune(value));
}
