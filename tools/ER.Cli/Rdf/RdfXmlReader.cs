using System.Runtime.CompilerServices;
using System.Text;
using System.Xml;
using VDS.RDF;
using VDS.RDF.Parsing;
using VDS.RDF.Parsing.Contexts;
using VDS.RDF.Parsing.Events;
using VDS.RDF.Parsing.Events.RdfXml;

namespace ER.Cli.Rdf;

/// <summary>
/// Sits between dotNetRDF's XML events and its parser, to resolve each IRI and protect its spelling, to pass xml:lang down,
/// and to keep a literal whole when it is white space or comes in pieces.
/// </summary>
internal sealed class RdfXmlReader : IJitEventGenerator<IRdfXmlEvent>
{
    /// <summary>The parser recurses, and a stack overflow cannot be caught.</summary>
    private const int DeepestNesting = 500;

    private readonly StreamingEventGenerator events;
    private readonly HashSet<string> rdfPrefixes = [];

    /// <summary>For each open element, its xml:base as written and as resolved, and whether its children are properties.</summary>
    private readonly Stack<(string Written, string Resolved, bool HoldsProperties)> open = [];

    /// <summary>The text of the property that was just opened.</summary>
    private TextEvent? pending;

    public RdfXmlReader(Stream content, string baseIri)
    {
        // Entities commonly abbreviate namespaces, so they may expand in proportion to the file, and no further.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = XmlResolver.ThrowingResolver,
            MaxCharactersFromEntities = 1_000_000 + (20 * content.Length),
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
        };
        events = new StreamingEventGenerator(content, baseIri, settings);
        open.Push((baseIri, baseIri, false));
    }

    public bool Finished => pending is null && events.Finished;

    /// <summary>The line of the latest event.</summary>
    public int Line { get; private set; } = 1;

    public void Read(IRdfHandler handler)
    {
        var context = new RdfXmlParserContext(handler, TextReader.Null, new VerbatimUris());
        QueueOf(context) = new StreamingEventQueue<IRdfXmlEvent>(this);
        Parse(new RdfXmlParser(), context);
    }

    public IRdfXmlEvent GetNextEvent()
    {
        IRdfXmlEvent next = pending ?? events.GetNextEvent();
        pending = null;
        Line = next?.Position?.StartLine ?? Line;
        if (next is ElementEvent element)
        {
            Open(element);
        }
        else if (next is EndElementEvent)
        {
            open.Pop();
        }

        return next!;
    }

    // The parser's public methods make their own event queue.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_queue")]
    private static extern ref IEventQueue<IRdfXmlEvent> QueueOf(RdfXmlParserContext context);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void Parse(RdfXmlParser parser, RdfXmlParserContext context);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_reader")]
    private static extern ref XmlReader ReaderOf(StreamingEventGenerator events);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_noRead")]
    private static extern ref bool HasReadAhead(StreamingEventGenerator events);

    private void Open(ElementEvent element)
    {
        if (open.Count > DeepestNesting)
        {
            throw new RdfParseException($"Elements are nested more than {DeepestNesting} deep", element.Position);
        }

        XmlReader xml = ReaderOf(events);
        xml.MoveToElement();
        bool isRoot = xml is { LocalName: "RDF", NamespaceURI: NamespaceMapper.RDF };
        (string written, string resolved, bool isProperty) = open.Peek();
        string baseIri = element.BaseUri == written ? resolved : Iri.Resolve(element.BaseUri, resolved);
        open.Push((element.BaseUri, baseIri, isProperty ? element.ParseType == RdfXmlParseType.Resource : !isRoot));
        element.Language = xml.XmlLang;
        element.BaseUri = VerbatimUris.Disguise(Iri.Resolve("", baseIri));

        rdfPrefixes.UnionWith(element.NamespaceAttributes.Where(name => name.Uri == NamespaceMapper.RDF).Select(name => name.Prefix));
        for (int i = 0; i < element.Attributes.Count; i++)
        {
            AttributeEvent attribute = element.Attributes[i];
            if (attribute.LocalName is "about" or "resource" or "datatype" or "type" && rdfPrefixes.Contains(attribute.Namespace))
            {
                string iri = VerbatimUris.Disguise(Iri.Resolve(attribute.Value, baseIri));
                element.Attributes[i] = new AttributeEvent(attribute.QName, iri, attribute.SourceXml, attribute.Position);
            }
        }

        if (isProperty && !xml.IsEmptyElement && element.Attributes.TrueForAll(attribute => attribute.LocalName is "ID" or "datatype"))
        {
            pending = ReadText(xml, element.Position);
        }
    }

    private TextEvent? ReadText(XmlReader xml, PositionInfo position)
    {
        var pieces = new StringBuilder();
        while (xml.Read() && xml.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement))
        {
            pieces.Append(xml.Value);
        }

        HasReadAhead(events) = true;
        string text = pieces.ToString();
        bool isIndent = xml.NodeType == XmlNodeType.Element && string.IsNullOrWhiteSpace(text);
        return isIndent || text == "" ? null : new TextEvent(text, text, position);
    }
}
