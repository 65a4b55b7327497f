namespace Taktwise.Workbench.Start;

/// <summary>A dropped file or pasted cells, kept while the user corrects how they are read.</summary>
public sealed record Upload(string Name, byte[] Bytes);
