using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Linear;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace StructSolver.Bridges.Traffic;

/// <summary>The greatest value of each effect from the first on, and the greatest of its opposite. Any other effect is 0.</summary>
internal readonly record struct Envelope(int First, BothWays<float[]> Sizes);

/// <summary>
/// The linear effects of each load point of a deck, solved when first needed. Single precision halves the memory and the time,
/// and is ample for ranking positions. Safe to share between threads.
/// </summary>
/// <param name="reach">The effects that a load point has, from the first up to the end; null gives every point all of them.</param>
internal sealed class InfluenceSurface(DeckLoading deck, RowEffects effects, Func<int, (int First, int End)>? reach = null)
{
    /// <summary>Load points times effects: 800 MB.</summary>
    public const long MostOrdinates = 200_000_000;

    // The effects whose sums stay in registers: four vectors.
    private const int Block = 32;

    // The shares of many loads, end to end. A point of -1 ends each load.
    [ThreadStatic]
    private static List<Share>? listed;

    private readonly Ordinates?[] rows = new Ordinates?[deck.PointCount];

    public DeckLoading Deck => deck;

    public double Effect(List<Share> shares, int effect)
    {
        double sum = 0;
        foreach (Share share in shares)
        {
            sum += share.Size * Row(share.Point)[effect];
        }

        return sum;
    }

    /// <summary>Under some sets of trucks; never below 0.</summary>
    /// <param name="scratch">Lends its arrays.</param>
    /// <param name="wanted">It may leave out the effects before the first of these, and from their end on.</param>
    public Envelope Envelope(IEnumerable<Truck[]> loads, Scratch scratch, (int First, int End)? wanted = null)
    {
        List<Share> terms = listed ??= [];
        terms.Clear();
        foreach (Truck[] trucks in loads)
        {
            deck.AddShares(trucks, terms);
            terms.Add(new(-1, 0));
        }

        (int first, int end) = (int.MaxValue, 0);
        Term[] resolved = scratch.Any<Term>((int)BitOperations.RoundUpToPowerOf2((uint)terms.Count));
        for (int i = 0; i < terms.Count; i++)
        {
            (int point, double size) = terms[i];
            Ordinates? row = point < 0 ? null : Row(point);
            resolved[i] = new(point, (float)size);
            (first, end) = row is null ? (first, end) : (Math.Min(first, row.First), Math.Max(end, row.First + row.Length));
        }

        if (wanted is var (from, to))
        {
            (first, end) = (Math.Max(first, from / Block * Block), Math.Min(end, (to + Block - 1) / Block * Block));
        }

        first = Math.Min(first, end);
        var envelope = new Envelope(first, new(scratch.Zeros<float>(end - first), scratch.Zeros<float>(end - first)));
        for (int start = first; start < end; start += Block)
        {
            Bound(resolved.AsSpan(0, terms.Count), start, envelope);
        }

        return envelope;
    }

    // One block under every load, so that the ordinates which the loads share stay in the first cache.
    [MethodImpl(Simd.Kernel)]
    private void Bound(ReadOnlySpan<Term> terms, int start, Envelope envelope)
    {
        Ordinates?[] known = rows;
        ref Floats positive = ref At(envelope.Sizes.Positive, start - envelope.First),
            negative = ref At(envelope.Sizes.Negative, start - envelope.First);
        (Floats a, Floats b, Floats c, Floats d) = (default, default, default, default);
        foreach ((int point, float size) in terms)
        {
            if (point < 0)
            {
                Widen(ref positive, ref negative, 0, a);
                Widen(ref positive, ref negative, 1, b);
                Widen(ref positive, ref negative, 2, c);
                Widen(ref positive, ref negative, 3, d);
                (a, b, c, d) = (default, default, default, default);
            }
            else if (known[point]! is var ordinates && (uint)(start - ordinates.First) < (uint)ordinates.Length)
            {
                ref Floats row = ref At(ordinates.Values, ordinates.Offset + start - ordinates.First);
                Floats each = Vector256.Create(size);
                a = Vector256.MultiplyAddEstimate(each, row, a);
                b = Vector256.MultiplyAddEstimate(each, Unsafe.Add(ref row, 1), b);
                c = Vector256.MultiplyAddEstimate(each, Unsafe.Add(ref row, 2), c);
                d = Vector256.MultiplyAddEstimate(each, Unsafe.Add(ref row, 3), d);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ref Floats At(float[] values, int index) =>
            ref Unsafe.As<float, Floats>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), (uint)index));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Widen(ref Floats positive, ref Floats negative, int index, Floats sum)
        {
            Unsafe.Add(ref positive, index) = Vector256.MaxNative(sum, Unsafe.Add(ref positive, index));
            Unsafe.Add(ref negative, index) = Vector256.MaxNative(-sum, Unsafe.Add(ref negative, index));
        }
    }

    private Ordinates Row(int point) => Volatile.Read(ref rows[point]) ?? SolveAround(point);

    // Two threads may solve the same points; they get the same numbers.
    private Ordinates SolveAround(int point)
    {
        int first = point - point % Simd.Lanes;
        LoadSet[] loads =
        [
            .. Enumerable.Range(first, Math.Min(Simd.Lanes, rows.Length - first)).Select(one => deck.Loads([new Share(one, 1)])),
        ];
        (int First, int End)[] reaches = [.. loads.Select((_, i) => reach?.Invoke(first + i) ?? (0, effects.Count))];
        int start = reaches.Min(one => one.First) / Block * Block,
            length = (reaches.Max(one => one.End) - start + Block - 1) / Block * Block;
        float[] values = new float[Simd.Lanes * length];
        effects.Fill(loads, start, values);
        for (int i = 0; i < loads.Length; i++)
        {
            // A point's ordinates must not depend on its neighbours', or mirrored positions would differ.
            Span<float> own = values.AsSpan(i * length, length);
            own[..(reaches[i].First - start)].Clear();
            own[(reaches[i].End - start)..].Clear();
            Volatile.Write(ref rows[first + i], new(values, i * length, start, length));
        }

        return rows[point]!;
    }

    private readonly record struct Term(int Point, float Size);

    /// <summary>Whole blocks of effects from the first on, which lie at an offset among some values.</summary>
    private sealed record Ordinates(float[] Values, int Offset, int First, int Length)
    {
        public float this[int effect] => (uint)(effect - First) < (uint)Length ? Values[Offset + effect - First] : 0;
    }
}
