import { COLUMNS, inspectGlyphs } from '../../backend/map-glyphs/inspect';
import { printTable } from '../terminal';

export function debug(folder: string, { format }: { readonly format: 'csv' | 'tsv' }): void {
  printTable([COLUMNS, ...inspectGlyphs(folder)], format === 'csv' ? ',' : '\t');
}
