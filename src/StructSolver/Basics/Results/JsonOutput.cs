using System.Buffers;
using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace StructSolver.Basics.Results;

/// <summary>A value that is sound and compact JSON already, in its file's units.</summary>
internal sealed record JsonText(ReadOnlyMemory<byte> Bytes);

/// <summary>Writes fields as JSON in a file's units. The framework's writer would cost a small bent's sweep a tenth of its time.</summary>
internal sealed class JsonOutput(Stream? stream, UnitSystem units, bool indented)
{
    private const int FlushBytes = 1 << 16;

    private static readonly SearchValues<char> Plain = SearchValues.Create([
        .. Enumerable.Range(' ', '~' - ' ' + 1).Select(letter => (char)letter).Except("\"\\"),
    ]);

    private byte[] bytes = GC.AllocateUninitializedArray<byte>(1 << 11);
    private int length,
        depth;

    public static void Write(Stream stream, Fields fields, UnitSystem units)
    {
        var output = new JsonOutput(stream, units, indented: true);
        output.WriteFields(fields);
        stream.Write(output.bytes, 0, output.length);
    }

    public static ReadOnlySpan<byte> ToBytes(Fields fields, UnitSystem units, bool indented)
    {
        var output = new JsonOutput(null, units, indented);
        output.WriteFields(fields);
        return output.bytes.AsSpan(0, output.length);
    }

    public static string ToText(Fields fields, UnitSystem units, bool indented = true) =>
        Encoding.UTF8.GetString(ToBytes(fields, units, indented));

    private static bool IsNumber(object? value) => value is null or double or Measure or int or long;

    private void WriteValue(object? value)
    {
        switch (value)
        {
            case var _ when IsNumber(value):
                WriteNumber(Fields.AsNumber(value, units));
                break;
            case string text:
                WriteText(text);
                break;
            case bool flag:
                Put(flag ? "true"u8 : "false"u8);
                break;
            case Fields fields:
                WriteFields(fields);
                break;
            case JsonText json:
                LayOut(json.Bytes.Span);
                break;

            case IEnumerable items:
                WriteList(items);
                break;
            default:
                throw new ArgumentException($"A {value!.GetType().Name} cannot be a result.", nameof(value));
        }
    }

    private void WriteFields(Fields fields)
    {
        Open('{');
        foreach ((string name, object? field) in fields.Pairs)
        {
            Separate();
            BreakLine();
            WriteText(name);
            Put(indented ? ": "u8 : ":"u8);
            WriteValue(field);
        }

        Close('}');
    }

    private void WriteList(IEnumerable items)
    {
        Open('[');
        foreach (object? item in items)
        {
            // A sweep's runs stream through, so they must not all be held.
            Separate();
            if (stream is not null && length > FlushBytes)
            {
                stream.Write(bytes, 0, length);
                length = 0;
            }

            if (!IsNumber(item))
            {
                BreakLine();
            }

            WriteValue(item);
        }

        Close(']');
    }

    private void WriteNumber(double? number)
    {
        if (number is { } finite)
        {
            length += NumberText.Full(finite, Room(NumberText.LongestFull));
            return;
        }

        Put("null"u8);
    }

    private void WriteText(string text)
    {
        Put('"');
        if (text.AsSpan().ContainsAnyExcept(Plain))
        {
            Put(JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping).EncodedUtf8Bytes);
        }
        else
        {
            length += Encoding.ASCII.GetBytes(text, Room(text.Length));
        }

        Put('"');
    }

    // Copies compact JSON, with this document's line breaks.
    private void LayOut(ReadOnlySpan<byte> json)
    {
        for (int at = 0, end; at < json.Length; at = end)
        {
            end = at + 1;
            switch ((char)json[at])
            {
                case '{' or '[':
                    Open((char)json[at]);
                    if (json[end] is not ((byte)'}' or (byte)']'))
                    {
                        BreakLine();
                    }

                    break;
                case '}' or ']':
                    Close((char)json[at]);
                    break;
                case ',':
                    Put(',');
                    BreakLine();
                    break;
                case ':':
                    Put(indented ? ": "u8 : ":"u8);
                    break;
                case '"':
                    while (json[end += json[end..].IndexOfAny((byte)'"', (byte)'\\')] == '\\')
                    {
                        end += 2;
                    }

                    Put(json[at..++end]);
                    break;
                default:
                    end = json[at..].IndexOfAny((byte)',', (byte)'}', (byte)']') is >= 0 and int size ? at + size : json.Length;
                    Put(json[at..end]);
                    break;
            }
        }
    }

    private bool IsJustOpened() => bytes[length - 1] is (byte)'{' or (byte)'[';

    private void Open(char bracket)
    {
        Put(bracket);
        depth++;
    }

    private void Close(char bracket)
    {
        depth--;
        if (!IsJustOpened())
        {
            BreakLine();
        }

        Put(bracket);
    }

    private void Separate()
    {
        if (!IsJustOpened())
        {
            Put(',');
        }
    }

    private void BreakLine()
    {
        if (indented)
        {
            Put('\n');
            Room(2 * depth)[..(2 * depth)].Fill((byte)' ');
            length += 2 * depth;
        }
    }

    private void Put(char letter)
    {
        Room(1)[0] = (byte)letter;
        length++;
    }

    private void Put(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Room(text.Length));
        length += text.Length;
    }

    private Span<byte> Room(int count)
    {
        if (length + count > bytes.Length)
        {
            Array.Resize(ref bytes, Math.Max(length + count, 2 * bytes.Length));
        }

        return bytes.AsSpan(length);
    }
}
