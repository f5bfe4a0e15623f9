// The TOML parser reports no positions. Rather than scan TOML a second way, this gives the parser
// one statement at a time: a statement is the fewest lines that parse by themselves.
import { parse } from 'smol-toml';

export type KeyPath = readonly (string | number)[];

export function isTable(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
  );
}

function tryParse(text: string): unknown {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

/** Outermost first, in the order written. */
function pathsIn(value: unknown, path: KeyPath = []): KeyPath[] {
  const children = Array.isArray(value)
    ? [...value.entries()].filter(([, item]) => isTable(item))
    : Object.entries(isTable(value) ? value : {});
  return children.flatMap(([key, child]) => [[...path, key], ...pathsIn(child, [...path, key])]);
}

/** For valid TOML: the line of a key, or else of the nearest table round it. */
export function findKeyLines(text: string): (path: KeyPath) => number {
  const lines = text.split(/\r?\n/);
  const found = new Map<string, number>();
  const lastIndexes = new Map<string, number>();
  const note = (path: KeyPath, lineIndex: number): void => {
    const id = JSON.stringify(path);
    if (!found.has(id)) found.set(id, lineIndex + 1);
  };
  let table: KeyPath = [];
  for (let start = 0, end = 1; end <= lines.length; end++) {
    const statement = tryParse(lines.slice(start, end).join('\n'));
    if (statement === undefined) continue;
    const paths = pathsIn(statement);
    if (lines[start].trimStart().startsWith('[')) {
      table = [];
      for (const key of paths.at(-1) ?? []) {
        const arrayId = JSON.stringify(table);
        if (typeof key === 'number') lastIndexes.set(arrayId, (lastIndexes.get(arrayId) ?? -1) + 1);
        const index = lastIndexes.get(arrayId);
        if (index !== undefined) note((table = [...table, index]), start);
        if (typeof key === 'string') note((table = [...table, key]), start);
      }
    } else {
      // Inline tables may run over several lines, and their keys come in order.
      let [at, column] = [start, 0];
      for (const path of paths) {
        const key = path.at(-1);
        const mark = typeof key === 'number' ? '{' : String(key);
        for (let line = at; line < end; line++) {
          const hit = lines[line].indexOf(mark, line === at ? column : 0);
          if (hit < 0) continue;
          [at, column] = [line, hit + mark.length];
          break;
        }
        note([...table, ...path], at);
      }
    }
    start = end;
  }
  return (path) => {
    for (let length = path.length; length > 0; length--) {
      const line = found.get(JSON.stringify(path.slice(0, length)));
      if (line) return line;
    }
    return 1;
  };
}
