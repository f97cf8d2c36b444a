using ER.Clr.Phonetics;

namespace ER.Clr.Tests;

public class PhoneticTests
{
    // The examples of the National Archives' rules, then Knuth's.
    [Theory]
    [InlineData("Washington", "W252")]
    [InlineData("Lee", "L000")]
    [InlineData("Gutierrez", "G362")]
    [InlineData("Pfister", "P236")]
    [InlineData("Jackson", "J250")]
    [InlineData("Tymczak", "T522")]
    [InlineData("VanDeusen", "V532")]
    [InlineData("Ashcraft", "A261")]
    [InlineData("Euler", "E460")]
    [InlineData("Gauss", "G200")]
    [InlineData("Hilbert", "H416")]
    [InlineData("Knuth", "K530")]
    [InlineData("Lloyd", "L300")]
    [InlineData("Lukasiewicz", "L222")]
    public void Soundex_gives_the_published_codes(string name, string code) => Assert.Equal(code, Soundex.Encode(name));

    [Theory]
    [InlineData("MACINTOSH", "MCANT")]
    [InlineData("KNUTH", "NAT")]
    [InlineData("KOEHN", "CAN")]
    [InlineData("PHILLIPSON", "FALAPSAN")]
    [InlineData("PFEISTER", "FASTAR")]
    [InlineData("SCHOENHOEFT", "SANAFT")]
    [InlineData("MCKEE", "MCY")]
    [InlineData("MACKIE", "MCY")]
    [InlineData("HEITSCHMIDT", "HATSNAD")]
    [InlineData("BART", "BAD")]
    [InlineData("HURD", "HAD")]
    [InlineData("WESTERLUND", "WASTARLAD")]
    [InlineData("CASSTEVENS", "CASTAFAN")]
    [InlineData("VASQUEZ", "VASG")]
    [InlineData("FRAZIER", "FRASAR")]
    [InlineData("BOWMAN", "BANAN")]
    [InlineData("MCKNIGHT", "MCNAGT")]
    [InlineData("DEUTSCH", "DAT")]
    [InlineData("WESTPHAL", "WASTFAL")]
    [InlineData("CARRAWAY", "CARY")]
    [InlineData("YAMADA", "YANAD")]
    public void Nysiis_gives_the_published_codes(string name, string code) => Assert.Equal(code, Nysiis.Encode(name));

    [Theory]
    [InlineData("Łukasiewicz", "Lukasiewicz")]
    [InlineData(" o'Brien-2", "OBRIEN")]
    [InlineData("Müller", "Muller")]
    public void Accents_case_and_punctuation_do_not_count(string written, string plain)
    {
        Assert.Equal(Soundex.Encode(plain), Soundex.Encode(written));
        Assert.Equal(Nysiis.Encode(plain), Nysiis.Encode(written));
    }

    [Theory]
    [InlineData("")]
    [InlineData("1984")]
    [InlineData("Иванов")]
    public void Text_with_no_Latin_letter_has_no_code(string text)
    {
        Assert.Null(Soundex.Encode(text));
        Assert.Null(Nysiis.Encode(text));
    }

    [Fact]
    public void Every_Latin_name_has_a_code()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 5000; trial++)
        {
            string name = random.GetString("aesychkmnpwdtv", random.Next(1, 6));
            Assert.Matches("^[A-Z][0-6]{3}$", Soundex.Encode(name));
            Assert.Matches("^[A-Z]+$", Nysiis.Encode(name));
        }
    }
}
