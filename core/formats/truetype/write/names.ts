// https://learn.microsoft.com/typography/opentype/spec/name
import { joined, startsOf, words } from './sfnt';

/** Windows lists no longer family name. */
const MAX_FAMILY_LENGTH = 31;
/** These two keep all the strings within reach of 16-bit offsets. */
const MAX_NAME_LENGTH = 255;
const MAX_CREDITS_LENGTH = 30_000;
const MAX_POSTSCRIPT_STEM_LENGTH = 55;
const WINDOWS_UNICODE_ENGLISH = [3, 1, 0x409];

export async function nameTable(
  name: string,
  credits: string,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const fullName =
    shortened(name.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').trim(), MAX_NAME_LENGTH) || 'Untitled';
  const family = shortened(fullName, MAX_FAMILY_LENGTH);
  const notice = shortened(credits, MAX_CREDITS_LENGTH);
  // The transliteration tables are large, and few names need them.
  const ascii = /^[ -~]*$/.test(fullName)
    ? fullName
    : (await import('any-ascii')).default(fullName);
  const stem = ascii.replace(/[^A-Za-z0-9]/g, '').slice(0, MAX_POSTSCRIPT_STEM_LENGTH);
  const postScriptName = `${stem || 'Untitled'}-Regular`;
  const records = Object.entries({
    0: notice,
    1: family,
    2: 'Regular',
    3: `${fullName} Regular 1.000`,
    4: fullName,
    5: 'Version 1.000',
    6: postScriptName,
    16: family === fullName ? '' : fullName,
  }).filter(([, text]) => text !== '');
  const strings = records.map(([, text]) =>
    words(text.split('').map((unit) => unit.charCodeAt(0))),
  );
  const starts = startsOf(strings, 0);
  const header = words([
    ...[0, records.length, 6 + 12 * records.length],
    ...records.flatMap(([id], i) => [
      ...WINDOWS_UNICODE_ENGLISH,
      Number(id),
      strings[i].length,
      starts[i],
    ]),
  ]);
  const warnings = [
    fullName !== name && `The font's name is stored as "${fullName}".`,
    family !== fullName &&
      `Some Windows programs show at most ${MAX_FAMILY_LENGTH} characters of a name, and will list the font as "${family}".`,
    notice.length < credits.trimEnd().length &&
      'The credits are cut to the 30,000 characters that fit.',
  ].filter((warning) => warning !== false);
  return { bytes: joined([header, ...strings]), warnings };
}

/** Never ends in half a character. */
function shortened(text: string, length: number): string {
  return text
    .slice(0, length)
    .replace(/\p{Cs}$/u, '')
    .trimEnd();
}
