using System.Runtime.CompilerServices;
using StructSolver.Mechanics.Frames;

namespace StructSolver.Mechanics.Elements;

/// <summary>
/// A load between an element's ends, in its local axes and measured from its start.
/// It varies linearly per unit length, or is the force <paramref name="AtStart"/> where it has no length.
/// </summary>
internal readonly record struct SpanLoad(int Element, double Start, double End, Vector3D AtStart, Vector3D AtEnd)
{
    private const double GaussPoint = 0.7745966692414834;

    /// <summary>One that was given in global axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpanLoad InAxesOf(Element element) => this with { AtStart = element.ToLocal(AtStart), AtEnd = element.ToLocal(AtEnd) };

    /// <summary>The shares that the two ends of a simple beam take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector3D AtStart, Vector3D AtEnd) Shares(double length)
    {
        Vector3D total = Start == End ? AtStart : (End - Start) / 2 * (AtStart + AtEnd);
        Vector3D far = (Start * total + (End - Start) * (End - Start) / 6 * (AtStart + 2 * AtEnd)) / length;
        return (total - far, far);
    }

    /// <summary>EI times the sagging rotations at the ends of a simple beam, for the load along each local axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector3D AtStart, Vector3D AtEnd) EndRotations(double length)
    {
        // Per unit of the load's first and last values. Three Gauss points are exact: a cubic influence line times a linear load.
        double nearFirst = 0,
            nearLast = 0,
            farFirst = 0,
            farLast = 0,
            scale = (Start == End ? -1 : Start - End) / (18 * 6 * length);
        for (int i = -1; i <= 1; i++)
        {
            double share = (1 + i * GaussPoint) / 2,
                at = Start + share * (End - Start);
            double common = (i == 0 ? 8 : 5) * scale * at * (length - at),
                near = common * (2 * length - at),
                far = common * (length + at);
            (nearFirst, nearLast) = (nearFirst + (1 - share) * near, nearLast + share * near);
            (farFirst, farLast) = (farFirst + (1 - share) * far, farLast + share * far);
        }

        Vector3D last = Start == End ? AtStart : AtEnd;
        return (nearFirst * AtStart + nearLast * last, farFirst * AtStart + farLast * last);
    }

    /// <summary>Its element's forces with both nodes held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Basic FixedEnd(Mesh mesh)
    {
        Element element = mesh.Elements[Element];
        FrameSection section = mesh.Frame.Members[element.Member].Section;
        (Vector3D atStart, Vector3D atEnd) = EndRotations(element.Length);
        double major = section.I > 0 ? -1 / (section.E * section.I) : 0,
            minor = section.IMinor > 0 ? -1 / (section.E * section.IMinor) : 0;
        Basic held = default;
        (held[Basic.MajorStart], held[Basic.MajorEnd]) = (major * atStart.Z, major * atEnd.Z);
        (held[Basic.MinorStart], held[Basic.MinorEnd]) = (minor * atStart.Y, minor * atEnd.Y);
        return element.Forces(held);
    }

    /// <summary>The sagging moment in a simple beam, for the load along each local axis.</summary>
    public Vector3D SimpleMoment(double at, double length)
    {
        Vector3D moment = -at * Shares(length).AtStart;
        if (at <= Start)
        {
            return moment;
        }

        double upTo = Math.Min(at, End);
        SpanLoad before =
            Start == End ? this : this with { End = upTo, AtEnd = AtStart + (upTo - Start) / (End - Start) * (AtEnd - AtStart) };
        return moment + at * before.Shares(at).AtStart;
    }
}
