import path from 'node:path';

/** This file runs from backend/ or from dist/, both one level below the application's folder. */
export const APP_FOLDER: string = path.dirname(import.meta.dirname);
export const DIST_FOLDER: string = path.join(APP_FOLDER, 'dist');
export const BUNDLED_FONT_FOLDER: string = path.join(APP_FOLDER, 'fonts', 'inkgrid-mono');
