using System.Buffers;
using Microsoft.Win32.SafeHandles;

namespace StructSolver.Application.Sweeps;

/// <summary>
/// Runs that are not to be kept: the first in memory, the rest in a temporary file that has no name and ends with the process.
/// </summary>
internal sealed class UnsavedRuns : IRunStore
{
    private const int MostBytesInMemory = 8 << 20,
        BytesInAWrite = 1 << 16;
    private readonly ArrayBufferWriter<byte> unwritten = new();
    private readonly List<byte[]> first = [];
    private long bytesInMemory,
        bytesInFile;

    // The findings read from the file for as long as they live, so its handle is left to close itself after them.
    private SafeFileHandle? rest;

    public void Add(long index, byte[] json)
    {
        if ((bytesInMemory += json.Length) <= MostBytesInMemory)
        {
            first.Add(json);
            return;
        }

        unwritten.Write(json);
        unwritten.Write("\n"u8);
        if (unwritten.WrittenCount > BytesInAWrite)
        {
            Write();
        }
    }

    public IEnumerable<byte[]> Read(long count)
    {
        if (unwritten.WrittenCount > 0)
        {
            Write();
        }

        return rest is null ? first : first.Concat(FileLines.Of(rest));
    }

    private static SafeFileHandle OpenNameless()
    {
        string path = Path.GetTempFileName();
        SafeFileHandle handle = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return handle;
    }

    private void Write()
    {
        RandomAccess.Write(rest ??= OpenNameless(), unwritten.WrittenSpan, bytesInFile);
        bytesInFile += unwritten.WrittenCount;
        unwritten.ResetWrittenCount();
    }
}
