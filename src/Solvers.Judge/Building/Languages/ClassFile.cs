using System.Buffers.Binary;
using System.Text;

namespace Solvers.Judge.Building.Languages;

/// <summary>
/// Reads just enough of a compiled class to find main. Chapter 4 of the JVM's specification has the format.
/// </summary>
internal sealed class ClassFile(byte[] bytes)
{
    private const int PublicAndStatic = 0x1 | 0x8;
    private const int Private = 0x2;
    private const string TakesArguments = "([Ljava/lang/String;)V";

    // From Java 25 on, main need not be public or static, nor take arguments.
    private const int FirstLenientVersion = 69;

    private readonly Dictionary<int, string> texts = [];
    private int at;

    public bool HasMain()
    {
        Take(6); // The magic number and the minor version.
        bool isLenient = Short() >= FirstLenientVersion;
        ReadConstants();
        Take(6); // The class's flags, name and parent.
        Take(2 * Short()); // Its interfaces.
        ReadMembers(); // Its fields.
        bool CanStart(Member method) =>
            isLenient
                ? (method.Flags & Private) == 0 && method.Type is TakesArguments or "()V"
                : (method.Flags & PublicAndStatic) == PublicAndStatic && method.Type == TakesArguments;
        return ReadMembers().Exists(method => method.Name == "main" && CanStart(method));
    }

    private void ReadConstants()
    {
        int count = Short();
        for (int index = 1; index < count; index++)
        {
            switch (Take(1)[0])
            {
                case 1:
                    texts[index] = Encoding.UTF8.GetString(Take(Short()));
                    break;
                case 5 or 6: // A long or a double fills two places.
                    Take(8);
                    index++;
                    break;
                case byte tag:
                    Take(tag is 7 or 8 or 16 or 19 or 20 ? 2 : tag == 15 ? 3 : 4);
                    break;
            }
        }
    }

    private List<Member> ReadMembers()
    {
        List<Member> members = [];
        for (int left = Short(); left > 0; left--)
        {
            members.Add(new(Flags: Short(), Name: texts[Short()], Type: texts[Short()]));
            for (int attributes = Short(); attributes > 0; attributes--)
            {
                Take(2); // The attribute's name.
                Take(BinaryPrimitives.ReadInt32BigEndian(Take(4)));
            }
        }

        return members;
    }

    private int Short() => BinaryPrimitives.ReadUInt16BigEndian(Take(2));

    private ReadOnlySpan<byte> Take(int count)
    {
        at += count;
        return bytes.AsSpan(at - count, count);
    }

    private sealed record Member(int Flags, string Name, string Type);
}
