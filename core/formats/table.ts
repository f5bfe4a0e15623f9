import { abfFormat } from './abf';
import type { ExportFormat } from './format';

/** Feeds the File menu and the backend. */
export const EXPORT_FORMATS: readonly ExportFormat[] = [abfFormat];
