using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StructSolver.Mechanics.Hinges;

namespace StructSolver.Mechanics.Incremental;

/// <summary>
/// The two yield gauges of a hinge on one action whose strength follows no axial force. They are linear in its force and, between
/// corners, in its plastic deformation.
/// </summary>
internal struct PlainGauge(PlasticHinge hinge)
{
    private readonly int action = hinge.First;

    // The plastic deformations between which the lines hold; at first there are none.
    private double from = double.NaN;
    private double to;
    private Vector128<double> onForce;
    private Vector128<double> onPlastic;
    private Vector128<double> atZero;

    public static bool Suits(PlasticHinge hinge) => hinge is { Column: null, Thrusts: [] };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<double> Read(ReadOnlySpan<double> forces, ReadOnlySpan<double> plastic)
    {
        double deformation = plastic[action];
        if (!(deformation >= from && deformation <= to))
        {
            Fit(deformation);
        }

        return forces[action] * onForce + (deformation * onPlastic + atZero);
    }

    /// <summary>A ruptured hinge has no more events.</summary>
    public void Break() =>
        (from, to, onForce, onPlastic, atZero) = (
            double.NegativeInfinity,
            double.PositiveInfinity,
            default,
            default,
            Vector128.Create(EventGauges.Far)
        );

    private void Fit(double deformation)
    {
        (FlowCurve positive, FlowCurve negative) = (hinge.Facets[0].Curve, hinge.Facets[1].Curve);
        (CurveStretch up, CurveStretch down) = (
            positive.StretchAt(deformation / hinge.Length),
            negative.StretchAt(-deformation / hinge.Length)
        );
        (from, to) = (hinge.Length * double.MaxNative(up.From, -down.To), hinge.Length * double.MinNative(up.To, -down.From));
        Vector128<double> perPeak = Vector128<double>.One / Vector128.Create(positive.Peak, negative.Peak);
        onForce = Vector128.Create(1.0, -1) * perPeak;
        onPlastic = Vector128.Create(-up.Slope, down.Slope) / hinge.Length * perPeak;
        atZero = -Vector128.Create(up.AtZero, down.AtZero) * perPeak;
    }
}
