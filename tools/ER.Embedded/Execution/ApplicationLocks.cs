using System.Diagnostics;

namespace ER.Embedded;

/// <summary>The locks of sp_getapplock, which the sessions of one database share.</summary>
internal sealed class ApplicationLocks
{
    private const int PollMilliseconds = 20;
    private static readonly string[] Modes = ["Shared", "Update", "Exclusive"];
    private readonly List<Held> held = [];

    /// <returns>0 if granted at once, 1 after a wait, -1 at the timeout, and -999 for a bad call.</returns>
    public int Acquire(Session session, string resource, string mode, string owner, int timeout)
    {
        int strength = Array.FindIndex(Modes, known => Names.Same(known, mode));
        if (strength < 0 || !(Names.Same(owner, "Session") || (Names.Same(owner, "Transaction") && session.Transaction.Count > 0)))
        {
            return -999;
        }

        var waited = Stopwatch.StartNew();
        int result = 0;
        lock (held)
        {
            // Shared goes with Shared and with Update, and no other pair goes together.
            while (held.Exists(other => other.Resource == resource && other.Session != session && other.Strength + strength > 1))
            {
                if (timeout >= 0 && waited.ElapsedMilliseconds >= timeout)
                {
                    return -1;
                }

                session.Cancellation.ThrowIfCancellationRequested();
                Monitor.Wait(held, PollMilliseconds);
                result = 1;
            }

            held.Add(new Held(session, resource, owner, strength));
            return result;
        }
    }

    public bool Release(Session session, string resource, string owner)
    {
        lock (held)
        {
            int index = held.FindIndex(found => found.Is(session, resource, owner));
            if (index >= 0)
            {
                int strongest = held.Where(found => found.Is(session, resource, owner)).Max(found => found.Strength);
                held.RemoveAt(index);

                // A lock keeps its strongest mode until it has been released as often as it was taken.
                held.FindAll(found => found.Is(session, resource, owner)).ForEach(found => found.Strength = strongest);
                Monitor.PulseAll(held);
            }

            return index >= 0;
        }
    }

    /// <param name="owner">Null for both owners.</param>
    public void ReleaseAll(Session session, string? owner)
    {
        lock (held)
        {
            held.RemoveAll(found => found.Session == session && (owner is null || Names.Same(found.Owner, owner)));
            Monitor.PulseAll(held);
        }
    }

    public string Mode(Session session, string resource, string owner)
    {
        lock (held)
        {
            return held.Where(found => found.Is(session, resource, owner)).Max(found => (int?)found.Strength) is { } strength
                ? Modes[strength]
                : "NoLock";
        }
    }

    private sealed record Held(Session Session, string Resource, string Owner, int Strength)
    {
        public int Strength { get; set; } = Strength;

        public bool Is(Session session, string resource, string owner) =>
            Session == session && Resource == resource && Names.Same(Owner, owner);
    }
}
