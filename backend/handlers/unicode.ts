import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type * as UnicodeNames from 'unicode-name';
import type { Handlers } from '../../core/api/call';
import type { unicodeCalls } from '../../core/api/unicode';
import { runSliced } from '../../core/run-sliced';
import { type NameIndex, indexNames, searchNames } from '../../core/unicode/name-search';
import {
  type CharacterUse,
  countCharacters,
  readEscapes,
} from '../../core/unicode/text-characters';
import { readFile } from '../files';
import { decodeTextFile } from '../text-file';

const MAX_NAME_MATCHES = 500;
const SAMPLE_LINES = 6;
const SAMPLE_LINE_LENGTH = 160;

/** Two megabytes of names, kept out of start-up. */
const loadNames = (): Promise<typeof UnicodeNames> => import('unicode-name');

async function namesOf(codePoints: readonly number[]): Promise<string[]> {
  const { unicodeName } = await loadNames();
  return codePoints.map((codePoint) => unicodeName(codePoint) ?? '');
}

async function buildNameIndex(): Promise<NameIndex> {
  const { unicodeName, unicodeAliases } = await loadNames();
  const job = indexNames((codePoint) => [
    unicodeName(codePoint) ?? '',
    ...Object.values(unicodeAliases(codePoint) ?? {}).flat(),
  ]);
  return runSliced(job, setImmediate);
}

/** The lines that are not ASCII, since only they show whether the encoding is right. */
function sampleOf(text: string): string {
  const lines: string[] = [];
  const notAscii = /[^\t\n\r -~]/g;
  for (let found; lines.length < SAMPLE_LINES && (found = notAscii.exec(text));) {
    const lineStart = text.lastIndexOf('\n', found.index) + 1;
    const start = Math.max(lineStart, found.index - SAMPLE_LINE_LENGTH / 4);
    const [line] = text.slice(start, start + SAMPLE_LINE_LENGTH).split('\n');
    lines.push(line.trim());
    notAscii.lastIndex = start + line.length;
  }
  const opening = text.slice(0, SAMPLE_LINES * SAMPLE_LINE_LENGTH).split('\n', SAMPLE_LINES);
  return (lines.length > 0 ? lines : opening).join('\n');
}

function charactersOf(text: string): Promise<CharacterUse[]> {
  return runSliced(countCharacters(text), setImmediate);
}

export function unicodeHandlers(): Handlers<typeof unicodeCalls> {
  let nameIndex: Promise<NameIndex> | undefined;
  return {
    characterName: async ({ codePoint }) => (await namesOf([codePoint]))[0],
    characterNames: ({ codePoints }) => namesOf(codePoints),
    async searchNames({ query }) {
      const index = await (nameIndex ??= buildNameIndex());
      return runSliced(searchNames(index, query, MAX_NAME_MATCHES), setImmediate);
    },
    scanText: async ({ text, readsEscapes }) => ({
      encoding: null,
      sample: '',
      characters: await charactersOf(readsEscapes ? readEscapes(text) : text),
    }),
    async scanTextFile({ path: filePath, encoding: chosen, readsEscapes }) {
      const { encoding, text: raw, fault } = await decodeTextFile(readFile(filePath), chosen);
      const text = readsEscapes ? readEscapes(raw) : raw;
      return {
        encoding,
        sample: sampleOf(fault ? raw : text),
        objection: fault && `Cannot read ${path.basename(filePath)}: ${fault}.`,
        characters: fault ? [] : await charactersOf(text),
      };
    },
  };
}
