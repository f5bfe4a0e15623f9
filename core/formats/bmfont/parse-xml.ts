import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { UserError, messageOf } from '../../errors';
import { isScalarValue } from '../../unicode/code-point';
import { type Entry, entryOf, failAt } from './entries';

/** Some generators do not escape this attribute, which only repeats the id. */
const UNESCAPED_LETTER = /\s(?:letter|char)="["<>&]"(?=[\s/>])/g;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const ATTRIBUTES = ':@';

type XmlNode = Record<string, unknown>;

export function parseXml(text: string): Entry[] {
  const xml = text.replace(UNESCAPED_LETTER, '').trim();
  if (!/<\/font\s*>/i.test(xml)) throw new UserError('It is cut short: it ends before </font>.');
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true)
    failAt(
      { place: `line ${verdict.err.line}` },
      `the XML is damaged: ${verdict.err.msg.replace(/\.$/, '')}`,
    );

  const entries: Entry[] = [];
  const counts = new Map<string, number>();
  const visit = (nodes: XmlNode[]): void => {
    for (const node of nodes) {
      for (const [tag, children] of Object.entries(node)) {
        if (!Array.isArray(children)) continue;
        counts.set(tag, (counts.get(tag) ?? 0) + 1);
        entries.push(entryOf(tag, `<${tag}> element ${counts.get(tag)}`, node[ATTRIBUTES]));
        visit(children);
      }
    }
  };
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    // Entities that a file defines for itself could expand without end.
    processEntities: false,
    attributeValueProcessor: (_, value) => unescapeXml(value),
  });
  try {
    visit(parser.parse(xml));
  } catch (error) {
    throw new UserError(`Its XML is damaged: ${messageOf(error)}`, { cause: error });
  }
  return entries;
}

function unescapeXml(value: string): string {
  return value.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (whole, digits?: string, name = '') => {
    if (digits === undefined) return ENTITIES.get(name) ?? whole;
    const codePoint = Number(`0${digits}`);
    return isScalarValue(codePoint) ? String.fromCodePoint(codePoint) : whole;
  });
}
