// The C that every header carries. Each part has its own guard, so that headers can be mixed.
import type { GlyphKind } from '../format';
import { API } from './api';
import { LAYOUT } from './layout';
import { PAINTERS } from './painters';

/** Of the tables and the private functions. The public part may only grow. */
const VERSION = 1;

export function rendererSource(kind: GlyphKind): string {
  const painterGuard = `INKGRID_PAINT_${kind.toUpperCase()}_`;
  return `#ifndef INKGRID_VERSION
#define INKGRID_VERSION ${VERSION}
${API}${LAYOUT}
#elif INKGRID_VERSION != ${VERSION}
#error "These fonts come from different versions of Inkgrid. Export them all again."
#endif

#ifndef ${painterGuard}
#define ${painterGuard}
${PAINTERS[kind]}
#endif
`;
}
