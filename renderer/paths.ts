// The page has no path module, and the backend's paths may use either separator.

export function baseName(path: string): string {
  return /([^\\/]*)[\\/]*$/.exec(path)?.[1] ?? path;
}

export function parentFolder(path: string): string {
  return path.replace(/[^\\/]*[\\/]*$/, '') || path;
}

/** A font's name as a file name that every system accepts. */
export function fileNameFor(fontName: string): string {
  return fontName.replace(/[\p{C}<>:"/\\|?*\s]+/gu, '-').replace(/^[-.]+|[-.]+$/g, '') || 'font';
}
