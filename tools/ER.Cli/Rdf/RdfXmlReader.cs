using System.Runtime.CompilerServices;
using System.Xml;
using VDS.RDF;
using VDS.RDF.Parsing;
using VDS.RDF.Parsing.Contexts;
using VDS.RDF.Parsing.Events;
using VDS.RDF.Parsing.Events.RdfXml;

namespace ER.Cli.Rdf;

/// <summary>Sits between dotNetRDF's XML events and its parser, to resolve each IRI and protect its spelling.</summary>
internal sealed class RdfXmlReader : IJitEventGenerator<IRdfXmlEvent>
{
    /// <summary>The parser recurses, and a stack overflow cannot be caught.</summary>
    private const int DeepestNesting = 500;

    private readonly StreamingEventGenerator events;
    private readonly HashSet<string> rdfPrefixes = [];

    /// <summary>For each open element, its xml:base as written and as resolved.</summary>
    private readonly Stack<(string Written, string Resolved)> bases = [];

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
            IgnoreWhitespace = true,
        };
        events = new StreamingEventGenerator(content, baseIri, settings);
        bases.Push((baseIri, baseIri));
    }

    public bool Finished => events.Finished;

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
        IRdfXmlEvent next = events.GetNextEvent();
        Line = next?.Position?.StartLine ?? Line;
        if (next is ElementEvent element)
        {
            Open(element);
        }
        else if (next is EndElementEvent)
        {
            bases.Pop();
        }

        return next!;
    }

    // The parser's public methods make their own event queue.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_queue")]
    private static extern ref IEventQueue<IRdfXmlEvent> QueueOf(RdfXmlParserContext context);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void Parse(RdfXmlParser parser, RdfXmlParserContext context);

    private void Open(ElementEvent element)
    {
        if (bases.Count > DeepestNesting)
        {
            throw new RdfParseException($"Elements are nested more than {DeepestNesting} deep", element.Position);
        }

        (string written, string resolved) = bases.Peek();
        string baseIri = element.BaseUri == written ? resolved : Iri.Resolve(element.BaseUri, resolved);
        bases.Push((element.BaseUri, baseIri));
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
    }
}
