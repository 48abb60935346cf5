using System.Globalization;
using System.Text;

namespace StructSolver.Basics.Units;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class NumberText
{
    public const int LongestFull = 24;

    private const int FullDigits = 12;

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 40).Select(power => Math.Pow(10, power))];

    /// <summary>For a person: so many significant digits, and an exponent only for very large or small values.</summary>
    public static string Rounded(double value, int digits = 4)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "none"
                : value > 0 ? "unlimited"
                : "-unlimited";
        }

        double size = Math.Abs(value);
        if (size == 0)
        {
            return "0";
        }

        if (size is >= 1e7 or < 1e-3)
        {
            return value.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture);
        }

        int decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        return value.ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>For a person: a factor or ratio with a fixed count of decimals.</summary>
    public static string Fixed(double? value, int decimals = 2) =>
        value is { } number && double.IsFinite(number)
            ? (Math.Round(number, decimals) == 0 ? 0 : number).ToString("F" + Whole(decimals), CultureInfo.InvariantCulture)
            : "none";

    /// <summary>For a program: twelve digits, which hides the last-bit noise of converting units.</summary>
    public static string Full(double value)
    {
        Span<byte> text = stackalloc byte[LongestFull];
        return Encoding.ASCII.GetString(text[..Full(value, text)]);
    }

    /// <summary>Writes what the format g12 gives, several times as fast, and returns its length.</summary>
    public static int Full(double value, Span<byte> text)
    {
        double size = Math.Abs(value);
        int exponent = size is > 1e-25 and < 1e11 ? (int)Math.Floor(Math.ILogB(size) * 0.30103) : 0;
        exponent += size * PowersOfTen[FullDigits - 1 - exponent] >= 1e12 ? 1 : 0;
        double scaled = size * PowersOfTen[FullDigits - 1 - exponent],
            whole = Math.Round(scaled);

        // The product is off by less than 0.001, which matters only near a tie.
        if (!(scaled >= 1e11 && whole < 1e12 && Math.Abs(scaled - whole) < 0.499))
        {
            (value + 0.0).TryFormat(text, out int written, "g12", CultureInfo.InvariantCulture);
            return written;
        }

        Span<byte> digits = stackalloc byte[FullDigits];
        ((long)whole).TryFormat(digits, out _, default, CultureInfo.InvariantCulture);
        bool isScientific = exponent < -4;
        int before = isScientific ? 1 : Math.Max(0, exponent + 1),
            count = Math.Max(before, digits.LastIndexOfAnyExcept((byte)'0') + 1),
            length = value < 0 ? 1 : 0;
        text[0] = (byte)'-';
        if (before == 0)
        {
            "0.000"u8.CopyTo(text[length..]);
            length += 1 - exponent;
        }

        for (int i = 0; i < count; i++)
        {
            if (i == before && i > 0)
            {
                text[length++] = (byte)'.';
            }

            text[length++] = digits[i];
        }

        if (isScientific)
        {
            (text[length++], text[length++]) = ((byte)'e', (byte)'-');
            (text[length++], text[length++]) = ((byte)('0' - exponent / 10), (byte)('0' - exponent % 10));
        }

        return length;
    }

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A count with thousands separators.</summary>
    public static string Count(long value) => value.ToString("N0", CultureInfo.InvariantCulture);
}
