using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Incremental;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Mechanics.Dynamics;

/// <summary>Keeps a motion's history, energies, hinge demands and shapes. A long history is thinned evenly, its extremes kept.</summary>
internal sealed class MotionRecord
{
    private const int MostSamples = 20_000;
    private const int MostShapes = 240;

    // A period has fifty steps or more, so a warning needs only some of them.
    private const int StepsBetweenLooks = 4;

    private readonly Motion motion;
    private readonly EnergyAccount energy;
    private readonly CyclicHinge? watched;
    private readonly bool keepsHistory;
    private readonly double[] atRest;
    private readonly double[] largest;
    private readonly double[] used;
    private readonly Bowing bowing;
    private readonly CyclicHinge[] steel;
    private readonly (CyclicHinge Major, CyclicHinge Minor, double MajorStrength, double MinorStrength)[] biaxial;
    private readonly Dictionary<int, (double Yield, double? Rupture)> times = [];
    private readonly List<MotionSample> samples = [];
    private readonly List<(double Time, double[] Displacements)>? shapes;
    private (MotionSample Sample, double[]? Displacements) atPeak;
    private (double Displacement, double Shear) now;
    private readonly double patternSum;
    private readonly bool hasPDelta;

    // Whether locked hinges need looking at too.
    private readonly bool looksAlways;
    private double peakForce;
    private int stepsPerSample = 1;
    private int stepsPerShape = 1;
    private double biaxialRatio;
    private double interactionRatio;

    /// <param name="earlier">A run of the same motion at a longer step, whose most strained hinge this one watches.</param>
    public MotionRecord(Motion motion, EnergyAccount energy, MotionDetail detail, MotionResult? earlier, double displacement)
    {
        (this.motion, this.energy, atRest, keepsHistory) = (motion, energy, motion.Displacements(), detail >= MotionDetail.History);
        (largest, used) = (new double[motion.Hinges.Length], new double[motion.Hinges.Length]);
        watched = earlier?.Demands is [var most, ..] ? motion.Hinges[most.Index] : null;
        shapes = detail == MotionDetail.Shapes ? [(0, new double[atRest.Length])] : null;
        now = (displacement, 0);
        StaticModel model = motion.Stiffness.Frame.Model;
        (bowing, hasPDelta) = (new Bowing(model), model.Geometry != Geometry.Linear);
        looksAlways = Array.Exists(motion.Hinges, hinge => hinge.Hinge.Thrusts.Length > 0 || hinge is TakedaHinge);
        patternSum = motion.Lumps.Sum(lumps => Vector256.Sum(lumps.Pattern));
        steel =
        [
            .. motion.Hinges.Where(hinge =>
                hinge.Hinge.IsBending && model.Mesh.Frame.Members[hinge.Hinge.Source.Place.Member].Section.HasInteraction
            ),
        ];
        samples.Add(Latest);
        atPeak = (Latest, shapes?[0].Displacements);
        biaxial =
        [
            .. motion
                .Hinges.Where(hinge => hinge is TakedaHinge)
                .GroupBy(hinge => (hinge.Hinge.Source.Element, hinge.Hinge.Source.Component % 2))
                .Where(end => end.Count() == 2)
                .Select(end => (end.First(), end.Last(), end.First().Strength(1), end.Last().Strength(1))),
        ];
    }

    /// <summary>Whether the pattern is the inertia load of a unit ground acceleration, so that the base shear follows from it.</summary>
    public bool IsGroundMotion { get; init; }

    private MotionSample Latest => new(motion.Time, now.Displacement, now.Shear, watched?.Plastic ?? 0, watched?.Force ?? 0, energy.Now);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double displacement)
    {
        energy.Add();
        double shear = 0;
        if (IsGroundMotion)
        {
            (Vector256<double> sums, double onVelocity) = (default, motion.Stiffness.MassDamping);
            foreach (ref Lumps lumps in motion.Lumps.AsSpan())
            {
                sums += lumps.Pattern * (lumps.Acceleration + onVelocity * lumps.Velocity);
            }

            shear = patternSum * motion.Factor + Vector256.Sum(sums);
        }

        now = (displacement, shear);
        peakForce = double.MaxNative(peakForce, Math.Abs(shear));

        if (motion.Solver.HasFlowed || looksAlways)
        {
            LookAtHinges();
        }

        if (hasPDelta && motion.Steps % StepsBetweenLooks == 1)
        {
            bowing.Meet(motion.Forces);
        }

        if (keepsHistory)
        {
            KeepSample();
        }
    }

    public void Note(int hinge, bool hasRuptured) =>
        times[hinge] = (times.TryGetValue(hinge, out var known) ? known.Yield : motion.Time, hasRuptured ? motion.Time : null);

    public MotionResult AddTo(MotionResult result)
    {
        MotionSample[] history =
        [
            .. samples.Append(atPeak.Sample).Append(Latest).DistinctBy(sample => sample.Time).OrderBy(sample => sample.Time),
        ];
        (double Time, double[] Displacements)[] kept = shapes is null
            ? []
            :
            [
                .. shapes
                    .Append((Time: atPeak.Sample.Time, atPeak.Displacements!))
                    .Append((Time: motion.Time, Moved()))
                    .DistinctBy(one => one.Time)
                    .OrderBy(one => one.Time),
            ];
        double[] sampleTimes = [.. history.Select(sample => sample.Time)];
        return result with
        {
            PeakForce = peakForce,
            EnergyError = energy.Error(),
            BiaxialRatio = biaxialRatio,
            InteractionRatio = interactionRatio,
            Slender = bowing.Missed(),
            History = [.. history],
            Demands =
            [
                .. times
                    .Select(Demand)
                    .OrderByDescending(demand => ((float)demand.Used, (float)Work(demand)))
                    .ThenBy(demand => demand.Index),
            ],
            Watched = watched?.Hinge.Source.Place,
            Shapes = shapes is null ? null : motion.Stiffness.Frame.Mesh.Shapes(index => kept[index].Displacements),
            ShapeSamples = [.. kept.Select(one => Array.BinarySearch(sampleTimes, one.Time)).Select(found => found < 0 ? ~found : found)],
        };
    }

    // Once the list is full, every other entry goes and the entries come half as often.
    private static void Keep<T>(List<T> list, T entry, int most, ref int stride)
    {
        list.Add(entry);
        if (list.Count > most)
        {
            int index = 0;
            list.RemoveAll(_ => index++ % 2 == 1);
            stride *= 2;
        }
    }

    private void KeepSample()
    {
        if (Math.Abs(now.Displacement) > Math.Abs(atPeak.Sample.Displacement))
        {
            atPeak = (Latest, shapes is null ? null : Moved());
        }

        if (motion.Steps % stepsPerSample == 0)
        {
            Keep(samples, Latest, MostSamples, ref stepsPerSample);
        }

        if (shapes is not null && motion.Steps % stepsPerShape == 0)
        {
            Keep(shapes, (motion.Time, Moved()), MostShapes, ref stepsPerShape);
        }
    }

    private void LookAtHinges()
    {
        ReadOnlySpan<double> forces = motion.Forces;
        for (int i = 0; i < largest.Length; i++)
        {
            CyclicHinge hinge = motion.Hinges[i];
            if (hinge.Plastic != 0 || hinge.IsBroken)
            {
                largest[i] = double.MaxNative(largest[i], Math.Abs(hinge.Plastic));
                used[i] = double.MaxNative(used[i], hinge.Used(forces));
            }
        }

        foreach ((CyclicHinge major, CyclicHinge minor, double majorStrength, double minorStrength) in biaxial)
        {
            (double first, double second) = (major.Force / majorStrength, minor.Force / minorStrength);
            biaxialRatio = Math.Max(biaxialRatio, Math.Sqrt(first * first + second * second));
        }

        foreach (CyclicHinge hinge in steel)
        {
            interactionRatio = double.MaxNumber(interactionRatio, hinge.Overrated(forces));
        }
    }

    private double Work(HingeDemand demand) => demand.Plastic * motion.Hinges[demand.Index].Strength(1);

    private HingeDemand Demand(KeyValuePair<int, (double Yield, double? Rupture)> entry) =>
        new(
            entry.Key,
            motion.Hinges[entry.Key].Hinge.Source.Place,
            entry.Value.Yield,
            largest[entry.Key],
            Math.Min(1, used[entry.Key]),
            entry.Value.Rupture
        );

    private double[] Moved()
    {
        double[] moved = motion.Displacements();
        Simd.AddScaled(moved, -1, atRest);
        return moved;
    }
}
