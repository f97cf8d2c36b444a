using System.Globalization;
using ER.Clr.Text;

namespace ER.Clr.Tests;

public class FloatTextTests
{
    [Fact]
    public void It_writes_what_this_runtime_writes_for_halves_carries_and_any_bits()
    {
        var random = new Random(1);
        double[] values =
        [
            0.125, -7.25, 1234566.5, 999999.95, 9.5, 0.0001, 0.00001, 1e15, 1e23, double.Epsilon, double.MaxValue, double.NegativeInfinity,
            .. Enumerable.Range(0, 1000).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64())),
            .. Enumerable.Range(0, 1000).Select(_ => random.Next(1, 100_000) / -Math.Pow(2, random.Next(20))),
            .. Enumerable.Range(0, 1000).Select(_ => random.NextDouble() * Math.Pow(10, random.Next(-7, 19))),
        ];

        foreach (int digits in Enumerable.Range(1, 17))
        {
            Assert.All(values, value => Assert.Equal(value.ToString($"G{digits}", CultureInfo.InvariantCulture), FloatText.Write(value, digits)));
        }
    }

    [Fact]
    public void Zero_has_no_sign() => Assert.Equal("0", FloatText.Write(double.NegativeZero, 15));
}
