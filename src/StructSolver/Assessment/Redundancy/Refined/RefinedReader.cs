using StructSolver.Assessment.Redundancy.Vertical;
using StructSolver.Bridges;
using StructSolver.Bridges.Decks.Description;
using StructSolver.Bridges.Decks.Refined;
using StructSolver.Mechanics.Pushes;

namespace StructSolver.Assessment.Redundancy.Refined;

/// <summary>Reads which model of a deck to use, and lists the refined one's defaults.</summary>
internal static class RefinedReader
{
    public static readonly ImmutableArray<Key> Keys =
    [
        Key.Computed(
            "model",
            Shape.Choice<DeckModel>(),
            "auto",
            "refined uses the deck of shells for every limit state but LF1; auto uses it after damage, wherever the deck is drawn"
        ),
        Key.Computed(
            "cell_size",
            Shape.Positive(Dimension.Length).Usually(6, 60),
            "three slab thicknesses",
            "the side of the refined deck's cells"
        ),
    ];

    /// <summary>Null where the grillage gives every result.</summary>
    /// <param name="hasDamage">Whether there is any scenario to analyse.</param>
    public static RefinedSettings? Read(Entry analysis, Structure structure, PushdownSettings pushdown, bool hasDamage)
    {
        Notes notes = analysis.Reading.Notes;
        DeckModel model = analysis.Find("model")?.As<DeckModel>() ?? DeckModel.Auto;
        if (model == DeckModel.Grillage || (model == DeckModel.Auto && !hasDamage))
        {
            analysis.WarnUnused(true, "unless the refined deck is used", "cell_size");
            return null;
        }

        Deck? deck = structure.Bridge.Deck?.Deck;
        double cell = analysis.Find("cell_size")?.Number ?? SlabMesh.UsualCell * deck?.Slab.Thickness ?? 0;
        string? reason =
            deck is null || pushdown.Traffic is null ? "it is a model of a girder deck under trucks; describe one under bridge"
            : structure.Bridge.Piers is not null ? "it has no bents; remove them to analyse the deck alone"
            : pushdown.Push.Stop == StopRule.Collapse ? "it ends at the first rupture; remove analysis.stop"
            : RefinedDeck.WhyNot(deck) ?? TooLarge(deck, cell);
        if (reason is not null)
        {
            if (model == DeckModel.Refined)
            {
                throw analysis["model"].Error($"cannot be refined here: {reason}");
            }

            notes.Assume($"{analysis.Path}.model", "grillage", $"the refined deck does not apply: {reason}");
            return null;
        }

        if (!analysis.Has("model"))
        {
            notes.Assume($"{analysis.Path}.model", "auto", "the grillage when intact, and the refined deck after damage");
        }

        AssumeDefaults(analysis, deck!, cell);
        return new(model, cell, analysis.Find("displacement_limit")?.Number, pushdown.Push.DeflectionLimit);
    }

    private static string? TooLarge(Deck deck, double cell)
    {
        // The plain count of cells comes first, so that an absurd size builds no mesh.
        bool isTooLarge =
            deck.Width / cell > RefinedSettings.MostCellsAcross
            || new SlabMesh(new DeckBeams(deck), cell, (0, 0)) is var mesh
                && (mesh.Cells > RefinedSettings.MostCells || mesh.Offsets.Count > RefinedSettings.MostCellsAcross);
        return isTooLarge
            ? $"it would pass the limit of {NumberText.Count(RefinedSettings.MostCells)} cells, or of {RefinedSettings.MostCellsAcross} across "
                + "the deck; raise analysis.cell_size"
            : null;
    }

    private static void AssumeDefaults(Entry analysis, Deck deck, double cell)
    {
        Notes notes = analysis.Reading.Notes;
        string Show(double value, Dimension dimension) => notes.Units.Show(value, dimension, 3);
        if (!analysis.Has("cell_size"))
        {
            notes.Assume($"{analysis.Path}.cell_size", cell, Dimension.Length, "three slab thicknesses");
        }

        if (!analysis.Has("displacement_limit"))
        {
            notes.Assume(
                $"{analysis.Path}.displacement_limit, refined",
                "the loaded span / 50 after damage, and / 10 intact",
                "where the refined deck's run ends"
            );
        }

        if (deck.Slab.Bars.Count == 0)
        {
            notes.Assume(
                "bridge.deck.bars",
                string.Join(
                    " and ",
                    SlabLaws
                        .Across(deck.Slab)
                        .Select(mat =>
                            $"{Show(mat.AreaPerWidth * Us.Foot, Dimension.Area)} in each {Show(Us.Foot, Dimension.Length)} at a depth of {Show(mat.Depth, Dimension.Length)}"
                        )
                ),
                "grade 60 mats that give the slab its moment capacity"
            );
        }

        notes.Assume(
            "bridge.deck, refined",
            "rests on the width of each flange, and crushes at a strain of 0.0035 over three thicknesses",
            "barriers and surfacing add weight alone, shared equally by the girders; the bearings take no thrust"
        );
        if (deck.Slab.VoidDiameter > 0)
        {
            notes.Assume(
                "bridge.deck.voids, refined",
                "lighten the slab and limit its shear",
                "the shells are solid, since the compression of a yield line lies above the voids"
            );
        }

        if (Enumerable.Range(0, GirderLine.Of(deck).Length - 1).Any(deck.IsKey))
        {
            notes.Assume(
                "bridge.keys, refined",
                $"pass shear alone, and reach their strength at a slip of {Show(SlabShells.KeyYield, Dimension.Length)}",
                "that is nothing beside the deck's sag"
            );
        }

        if (deck.IsStocky)
        {
            notes.Assume(
                "bridge.girders, refined",
                "keep their shape, and twist plastically at their resistance",
                "each half of a box is a beam of fibres"
            );
        }
        else if (deck.IsBox)
        {
            notes.Assume(
                "bridge.cross_frames, inside a box",
                deck.Material == Design.Materials.GirderMaterial.Steel
                    ? $"solid over the bearings, and X-frames at most {Show(ShellBoxes.FrameSpacing, Dimension.Length)} apart"
                    : "solid over the bearings and at each line of cross-frames",
                deck.Material == Design.Materials.GirderMaterial.Steel
                    ? $"bars like the deck's own X-frames, or of {Show(ShellBoxes.UsualFrame.Area, Dimension.Area)} and {Show(ShellBoxes.UsualFrame.Capacity, Dimension.Force)}"
                    : "its walls have their stirrups across them, or else the slab's ratio of bars"
            );
        }
    }
}
