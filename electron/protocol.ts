// The page comes from a scheme of its own, so that it can load the window's files and no others.
import { protocol } from 'electron';
import { readPageFile } from '../backend/page-files';

const SCHEME = 'inkgrid';
const HOST = 'app';
export const PAGE_URL = `${SCHEME}://${HOST}/`;

export function isOwnUrl(url: string): boolean {
  const parsed = URL.parse(url);
  return parsed?.protocol === `${SCHEME}:` && parsed.host === HOST;
}

/** Must run before the application is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePageFiles(): void {
  protocol.handle(SCHEME, ({ url }) => {
    const file = isOwnUrl(url) ? readPageFile(new URL(url).pathname) : undefined;
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.body, { headers: file.headers });
  });
}
