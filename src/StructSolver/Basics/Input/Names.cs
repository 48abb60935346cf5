using System.Text;

namespace StructSolver.Basics.Input;

/// <summary>Compares names as people type them, and finds the nearest to a misspelt one.</summary>
internal static class Names
{
    private const int MostListed = 24;

    // Fewer letters before a number are a code, such as W, HS or EV.
    private const int ShortestWord = 4;

    /// <summary>Equal but for letter case, spaces, hyphens and underscores: "HS-20" and "hs20".</summary>
    public static bool Match(string first, string second) => first == second || Squeezed(first) == Squeezed(second);

    public static string Squeezed(string name)
    {
        Span<char> kept = name.Length <= 100 ? stackalloc char[name.Length] : new char[name.Length];
        int count = 0;
        foreach (char letter in name)
        {
            kept[count] = letter;
            count += letter is ' ' or '-' or '_' or '–' or '‑' or '−' ? 0 : 1;
        }

        return new string(kept[..count]).ToLowerInvariant();
    }

    /// <summary>"DisplacementLimit" becomes "displacement-limit".</summary>
    public static string Hyphenated(string pascalCase)
    {
        var text = new StringBuilder();
        foreach (char letter in pascalCase)
        {
            text.Append(char.IsUpper(letter) && text.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        }

        return text.ToString();
    }

    /// <summary>An enum's value, <see cref="Hyphenated"/>.</summary>
    public static string Of<TEnum>(TEnum value)
        where TEnum : struct, Enum => Spelling<TEnum>.Of[value];

    /// <summary>
    /// The remedy for an unknown name: the nearest known one if any is near, else a list. A name one character from another may be
    /// a different real thing, as H-20 is from HS-20, so one with a number is mended only in a misspelt word.
    /// </summary>
    public static string Suggest(string unknown, IEnumerable<string> known)
    {
        string[] names = [.. known];
        if (names.Length == 0)
        {
            return "none is defined, so define it first";
        }

        string wanted = Squeezed(unknown[..Math.Min(unknown.Length, 60)]);
        (string nearest, int distance) = names
            .Take(5000)
            .Select(name => (name, Distance(wanted, Squeezed(name))))
            .MinBy(pair => pair.Item2);
        bool mayBeOther =
            distance > 0
            && wanted.Any(char.IsDigit)
            && (
                !wanted.Where(char.IsDigit).SequenceEqual(nearest.Where(char.IsDigit))
                || wanted.TakeWhile(char.IsLetter).Count() < ShortestWord
            );
        if (!mayBeOther && distance <= Math.Max(wanted.Length > 2 ? 1 : 0, wanted.Length / 3))
        {
            return $"did you mean '{nearest}'?";
        }

        IEnumerable<string> alike = names.Length <= MostListed ? names : names.Take(5000).OrderBy(name => Distance(wanted, Squeezed(name)));
        return $"write one of {string.Join(", ", alike.Take(MostListed))}{(names.Length > MostListed ? ", ..." : "")}";
    }

    // Edit distance, in which two swapped letters count as one edit.
    private static int Distance(string a, string b)
    {
        b = b[..Math.Min(b.Length, 60)];
        int[] twoBack = new int[b.Length + 1],
            previous = [.. Enumerable.Range(0, b.Length + 1)],
            row = new int[b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], twoBack[j - 2] + 1);
                }
            }

            (twoBack, previous, row) = (previous, row, twoBack);
        }

        return previous[b.Length];
    }

    private static class Spelling<TEnum>
        where TEnum : struct, Enum
    {
        public static readonly Dictionary<TEnum, string> Of = Enum.GetValues<TEnum>()
            .ToDictionary(value => value, value => Hyphenated(value.ToString()));
    }
}
