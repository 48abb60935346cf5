using BenchmarkDotNet.Running;
using StructSolver.Benchmarks.Peer;

switch (args)
{
    case ["opensees", string executable, string tool, .. string[] only]:
        return new Comparison(new OpenSees(executable), new Tool(tool), only).Run();
    case ["libraries", string lapack]:
        new Libraries(lapack).Run();
        break;
    case ["kernels"]:
        Kernels.Run();
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
        break;
}

return 0;
