// The window's own files, as both shells serve them.
import fs from 'node:fs';
import path from 'node:path';
import { DIST_FOLDER } from './app-files';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The widget libraries add style elements as they run.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** No part starts with a dot or holds an escape, so a match cannot leave the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export interface PageFile {
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer>;
}

/** `urlPath` starts with a slash. Undefined if the window has no such file. */
export function readPageFile(urlPath: string): PageFile | undefined {
  const filePath = urlPath === '/' ? '/index.html' : urlPath;
  if (!PLAIN_PATH.test(filePath)) return undefined;
  try {
    return {
      body: fs.readFileSync(path.join(DIST_FOLDER, 'renderer', filePath)),
      headers: {
        'Content-Type': CONTENT_TYPES[path.extname(filePath)] ?? 'application/octet-stream',
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'X-Content-Type-Options': 'nosniff',
        'Referrer-Policy': 'same-origin',
        'Cache-Control': 'no-store',
      },
    };
  } catch {
    return undefined;
  }
}
