// A shell session that prints the sample, above a multiplexer's status line.
import type { Span } from '../../text/types';
import type { Stage, StageContext, TextBlock } from '../stage';
import { filledBox, plainStyle } from './shapes';

const COLORS = {
  background: '#14161b',
  text: '#d3d7cf',
  red: '#f2635f',
  green: '#8ae234',
  yellow: '#fce94f',
  blue: '#729fcf',
  cyan: '#34e2e2',
  statusLine: '#5fa83a',
};

const prompt = (command: string): Span[] => [
  { text: 'ink@grid', color: COLORS.green },
  { text: ':' },
  { text: '~/font', color: COLORS.blue },
  { text: `$ ${command}` },
];

const BEFORE_SAMPLE: readonly Span[] = [
  ...prompt('ls -F\n'),
  { text: 'build.sh', color: COLORS.green },
  { text: '*  font.json  ' },
  { text: 'latest', color: COLORS.cyan },
  { text: '@  sample.txt  ' },
  { text: 'sheets', color: COLORS.blue },
  { text: '/  ' },
  { text: 'v0.9.tar.gz\n', color: COLORS.red },
  ...prompt('cat sample.txt\n'),
];

const AFTER_SAMPLE: readonly Span[] = [
  { text: '\n' },
  ...prompt('git log --oneline --stat -1\n'),
  { text: 'e10b8f5 ', color: COLORS.yellow },
  { text: 'Slash the zero\n font.json | 7 ' },
  { text: '+++++', color: COLORS.green },
  { text: '--\n', color: COLORS.red },
  ...prompt(''),
];

export function terminalStage(context: StageContext): Stage {
  const { width, height, settings, paddingPx } = context;
  const { lineHeight, tabSize } = settings.layout;
  const maxWidthPx = Math.max(1, width - 2 * paddingPx);
  const write = (spans: readonly Span[], y: number, color: string, layout = {}): TextBlock => ({
    kind: 'text',
    spans,
    options: {
      sizePx: settings.sizePx,
      maxWidthPx,
      kerning: false,
      direction: 'ltr',
      lineHeight,
      tabSize,
      ...layout,
    },
    anchor: { x: paddingPx, y },
    style: plainStyle(color),
  });

  // A terminal has one size of text.
  const sample = context.spans.map((span) => ({ ...span, sizePx: undefined }));
  const session = write([...BEFORE_SAMPLE, ...sample, ...AFTER_SAMPLE], paddingPx, COLORS.text);
  const { glyphs, lines, logicalBox } = context.measure(session);
  const lastLine = lines[lines.length - 1].logicalBox;
  const dollar = glyphs.findLast(({ codePoint }) => codePoint === 0x24) ?? glyphs[0];
  const cursor = filledBox(
    COLORS.text,
    Math.round(paddingPx + dollar.penXPx + 2 * dollar.advancePx),
    Math.round(paddingPx + lastLine.top),
    Math.round(dollar.advancePx),
    Math.round(lastLine.height),
  );

  const statusHeightPx = Math.ceil(lastLine.height);
  const contentHeightPx = Math.max(
    height,
    Math.ceil(logicalBox.height) + 2 * paddingPx + statusHeightPx,
  );
  const statusTopPx = contentHeightPx - statusHeightPx;
  return {
    items: [
      session,
      cursor,
      filledBox(COLORS.statusLine, 0, statusTopPx, width, statusHeightPx),
      write([{ text: '[0] 0:sh* 1:vi- 2:top' }], statusTopPx, COLORS.background, {
        whiteSpace: 'pre',
      }),
    ],
    contentHeightPx,
    background: COLORS.background,
  };
}
