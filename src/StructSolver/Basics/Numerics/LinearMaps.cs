using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace StructSolver.Basics.Numerics;

/// <summary>Adds the image of an input to an output, which is <see cref="Simd.Padded(int)"/>.</summary>
internal delegate void LinearMap(ReadOnlySpan<double> input, Span<double> output);

internal static class LinearMaps
{
    // Twice what the first cache holds.
    private const int MostEntries = 8192;

    /// <summary>The same map as a table, if that is small enough for vector instructions to beat its own form.</summary>
    public static LinearMap Quickest(int inputs, int outputs, LinearMap map) =>
        (long)inputs * outputs > MostEntries ? map : new Table(inputs, Simd.Padded(outputs), map).Apply;

    // The outputs are taken in wide strips and then in narrow ones, and each strip's entries lie input by input.
    private sealed class Table
    {
        private const int Wide = 32;
        private const int Narrow = 8;

        private readonly int inputs;
        private readonly int outputs;
        private readonly ArraySegment<double> entries;

        public Table(int inputs, int outputs, LinearMap map)
        {
            (this.inputs, this.outputs, entries) = (inputs, outputs, Simd.Aligned(new double[inputs * outputs + Simd.Lanes]));
            (double[] unit, double[] image) = (new double[inputs], new double[outputs]);
            for (int i = 0; i < inputs; i++)
            {
                unit[i] = 1;
                map(unit, image);
                for (int first = 0, width; first < outputs; first += width)
                {
                    width = first + Wide <= outputs ? Wide : Narrow;
                    image.AsSpan(first, width).CopyTo(entries.AsSpan(first * inputs + i * width));
                }

                unit[i] = 0;
                Array.Clear(image);
            }
        }

        [MethodImpl(Simd.Kernel)]
        public void Apply(ReadOnlySpan<double> input, Span<double> output)
        {
            input = input[..inputs];
            ref Quad y = ref Unsafe.As<double, Quad>(ref MemoryMarshal.GetReference(output[..outputs]));
            ref Quad entry = ref Simd.Four(entries.Array!, entries.Offset);
            ref double first = ref MemoryMarshal.GetReference(input);
            int left = outputs;
            for (; left >= Wide; left -= Wide, y = ref Unsafe.Add(ref y, 8))
            {
                (Quad a, Quad b, Quad c, Quad d, Quad e, Quad f, Quad g, Quad h) = (
                    default,
                    default,
                    default,
                    default,
                    default,
                    default,
                    default,
                    default
                );
                foreach (double value in input)
                {
                    Quad x = Vector256.Create(value);
                    a = Plus(a, x, ref entry, 0);
                    b = Plus(b, x, ref entry, 1);
                    c = Plus(c, x, ref entry, 2);
                    d = Plus(d, x, ref entry, 3);
                    e = Plus(e, x, ref entry, 4);
                    f = Plus(f, x, ref entry, 5);
                    g = Plus(g, x, ref entry, 6);
                    h = Plus(h, x, ref entry, 7);
                    entry = ref Unsafe.Add(ref entry, 8);
                }

                Add(ref y, 0, a, b);
                Add(ref y, 2, c, d);
                Add(ref y, 4, e, f);
                Add(ref y, 6, g, h);
            }

            for (; left > 0; left -= Narrow, y = ref Unsafe.Add(ref y, 2))
            {
                // Two inputs at a time halve the chain of sums.
                (Quad a, Quad b, Quad c, Quad d) = (default, default, default, default);
                nint i = 0;
                for (; i + 1 < input.Length; i += 2, entry = ref Unsafe.Add(ref entry, 4))
                {
                    (Quad even, Quad odd) = (Vector256.Create(Unsafe.Add(ref first, i)), Vector256.Create(Unsafe.Add(ref first, i + 1)));
                    (a, b, c, d) = (
                        Plus(a, even, ref entry, 0),
                        Plus(b, even, ref entry, 1),
                        Plus(c, odd, ref entry, 2),
                        Plus(d, odd, ref entry, 3)
                    );
                }

                if (i < input.Length)
                {
                    Quad last = Vector256.Create(Unsafe.Add(ref first, i));
                    (a, b) = (Plus(a, last, ref entry, 0), Plus(b, last, ref entry, 1));
                    entry = ref Unsafe.Add(ref entry, 2);
                }

                Add(ref y, 0, a + c, b + d);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Quad Plus(Quad sum, Quad factor, ref Quad entries, int at) =>
            Vector256.MultiplyAddEstimate(factor, Unsafe.Add(ref entries, at), sum);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Add(ref Quad target, int at, Quad first, Quad second)
        {
            Unsafe.Add(ref target, at) += first;
            Unsafe.Add(ref target, at + 1) += second;
        }
    }
}
