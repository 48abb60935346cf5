using StructSolver.Bridges.Decks.Description;
using StructSolver.Design.Sections.Girders;
using StructSolver.Mechanics.Frames;
using StructSolver.Mechanics.Shells;

namespace StructSolver.Bridges.Decks.Refined;

/// <summary>The shells of a refined deck's slab, and the keys between adjacent boxes.</summary>
internal sealed class SlabShells(RefinedDeck deck)
{
    // The share of its strength that crushed slab keeps (Kent and Park, 1971).
    private const double WhenCrushed = 0.2;

    // A flange holds the slab flat with this many times its uncracked stiffness.
    private const double FlangeOverSlab = 20;

    // In inches: the upright bar that stands for a key.
    private const double KeyLength = 2;

    /// <summary>In inches: the slip at which a key has its strength. A stiffer key would slow the solution.</summary>
    public const double KeyYield = 0.03;

    private readonly Dictionary<(Weakening By, bool IsHeld, bool IsKey, double Bars, double Narrowness), ConcreteLayers> laws = [];
    private readonly DeckSlab slab = deck.Deck.Slab;
    private readonly SlabMesh mesh = deck.Mesh;

    public void Add()
    {
        for (int row = 0; row + 1 < mesh.Rows; row++)
        {
            for (int column = 0; column + 1 < mesh.Offsets.Count; column++)
            {
                AddCell(row, column);
            }
        }
    }

    private void AddCell(int row, int column)
    {
        int? bay = mesh.BayOf(column);
        Weakening by =
            mesh.IsHinge(row) ? Weakening.Lost
            : bay is { } near ? deck.Deck.Damage.OfSlab(near, mesh.Middle(row))
            : Weakening.None;
        by = by with { Strength = by.Strength * deck.Factors.Slab * (deck.IsCrushed(row, column) ? WhenCrushed : 1) };
        Anchor[] corners =
        [
            deck.Nodes[row, column],
            deck.Nodes[row + 1, column],
            deck.Nodes[row + 1, column + 1],
            deck.Nodes[row, column + 1],
        ];
        double width = mesh.Offsets[column + 1] - mesh.Offsets[column],
            offset = mesh.Offsets[column] + width / 2,
            area = (corners[2].At - corners[0].At).Cross(corners[3].At - corners[1].At).Length / 2;
        bool isKey = bay is { } line && deck.Deck.IsKey(line);
        if (by is { IsLost: false, Strength: > 0 })
        {
            if (isKey)
            {
                AddKey(corners[0], corners[3], area / width / 2, by);
                AddKey(corners[1], corners[2], area / width / 2, by);
            }

            if (!isKey || deck.Deck.HasSlab)
            {
                double bars = deck.Deck.Type == DeckType.Slab ? MainBarsLeft(mesh.NearestLines[column], row) : 1;
                var kind = (by, deck.IsHeld(row, column), isKey, bars, Math.Min(1, Math.Round(width / slab.Thickness, 4)));
                ConcreteLayers law = laws.GetValueOrDefault(kind) ?? (laws[kind] = Law(kind));
                deck.Cells[row, column] =
                    row > 0
                    && deck.Cells[row - 1, column] is { } before
                    && before.Points[0].Law == law
                    && IsShifted(before.Anchors, corners)
                        ? deck.Model.AddLike(before, corners)
                        : deck.Model.AddShell(corners, law);
            }
        }

        deck.Bear(
            deck.Dead,
            (mesh.Station(row, offset) + mesh.Station(row + 1, offset)) / 2,
            offset,
            deck.Deck.HasComputedWeights ? slab.Weight * area : 0
        );
    }

    private static bool IsShifted(Anchor[] one, Anchor[] other) =>
        one.Zip(other).All(pair => (pair.Second.At - pair.First.At - (other[0].At - one[0].At)).Length < RoundOff.Length / 1000);

    // A yield line strains its cell the more the narrower that is, and must not harden for it. A key takes all the shear at its joint.
    private ConcreteLayers Law((Weakening By, bool IsHeld, bool IsKey, double Bars, double Narrowness) kind)
    {
        IEnumerable<SlabBars> Times(IEnumerable<SlabBars> mats, double share) =>
            mats.Select(mat => mat with { AreaPerWidth = share * deck.Factors.SlabBars * mat.AreaPerWidth });
        return SlabLaws.Layers(
            slab.Thickness,
            slab.Concrete,
            Times(SlabLaws.Along(deck.Deck), kind.Bars),
            Times(SlabLaws.Across(slab), 1),
            kind.By,
            new(
                kind.IsHeld ? FlangeOverSlab * slab.E * Math.Pow(slab.Thickness, 3) / 12 : 0,
                EnergyLaw.Residual * kind.Narrowness,
                kind.IsKey ? EnergyLaw.Residual * kind.Narrowness : 1
            )
        );
    }

    private void AddKey(Anchor near, Anchor far, double length, Weakening by)
    {
        Vector3D arm = (far.At - near.At) / 2 + KeyLength / 2 * Vector3D.UnitZ;
        double strength = by.Strength * deck.Deck.KeyStrength!.Value;
        deck.Model.AddBar(near.Moved(arm), far.Moved(-arm), RisingLaw.Plastic(strength * KeyLength / KeyYield, strength, strength), length);
    }

    // The main members of a slab bridge are its bars along the bridge, so damage to a strip takes those.
    private double MainBarsLeft(int line, int row) =>
        deck.IsGone(line, row)
            ? EnergyLaw.Residual
            : deck.Deck.Damage.OfLine(line, mesh.Middle(row)).Strength * deck.Factors.Girders / deck.Factors.SlabBars;
}
