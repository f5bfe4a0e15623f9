import path from 'node:path';

/** This file runs from backend/ or from dist/, both one level below the application's folder. */
export const APP_FOLDER: string = path.dirname(import.meta.dirname);
export const DIST_FOLDER: string = path.join(APP_FOLDER, 'dist');
export const BUNDLED_FONT_FOLDER: string = path.join(APP_FOLDER, 'fonts', 'inkgrid-mono');
/** The build copies it into dist/. Tests run from the sources, perhaps before any build. */
export const DEFAULT_FONTS_FOLDER: string =
  import.meta.dirname === DIST_FOLDER
    ? path.join(DIST_FOLDER, 'noto-sans-mono')
    : path.join(APP_FOLDER, 'node_modules', '@fontsource', 'noto-sans-mono');
