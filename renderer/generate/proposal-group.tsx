import { ArrowRight, Check, Info, TriangleAlert } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import type { Proposal } from '../../core/generate/proposal';
import type { Cell } from '../../core/sheets/sheet';
import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { paintBitmap, paintMarker, prepareCanvas } from '../paint';
import { currentFont } from '../state/project';

const THUMBNAIL_HEIGHT_CSS_PX = 48;
const MAX_NAMED_LETTERS = 24;

function Thumbnail({ bitmap, marker }: Cell): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const side = Math.max(bitmap.width, bitmap.height);
    const scale = Math.max(1, Math.round((THUMBNAIL_HEIGHT_CSS_PX * devicePixelRatio) / side));
    const [width, height] = [bitmap.width * scale, bitmap.height * scale];
    const context = prepareCanvas(canvas.current, width, height);
    paintMarker(context, marker, { left: 0, top: 0, width, height });
    paintBitmap(context, bitmap, 0, 0, scale);
  }, [bitmap, marker]);
  return <canvas ref={canvas} aria-hidden />;
}

function Tile({
  proposal,
  showsPresent,
}: {
  proposal: Proposal;
  showsPresent: boolean;
}): ReactNode {
  const { codePoint, bitmap, warning, note } = proposal;
  const address = showsPresent ? currentFont().addressOf(codePoint) : undefined;
  const present = address && currentFont().cell(address);
  const character = displayCharacter(codePoint);
  const label = [formatCodePoint(codePoint), character, warning ?? note].join(' ').trim();
  return (
    <ListBoxItem id={codePoint} textValue={character} aria-label={label} className="proposal">
      <span className="proposal-pictures" title={label}>
        {present && <Thumbnail {...present} />}
        {present && <ArrowRight />}
        <Thumbnail bitmap={bitmap} marker="none" />
      </span>
      <span className="proposal-caption">
        <Check className="proposal-tick" />
        {character}
        {warning ? <TriangleAlert className="error-text" /> : note && <Info />}
      </span>
    </ListBoxItem>
  );
}

/** Each warning and note once, with the characters that it is about. */
function Remarks({ proposals }: { proposals: readonly Proposal[] }): ReactNode {
  const remarkOf = ({ warning, note }: Proposal): string | undefined => warning ?? note;
  return [...new Set(proposals.map(remarkOf))].map((remark) => {
    if (remark === undefined) return null;
    const about = proposals.filter((proposal) => remarkOf(proposal) === remark);
    const named = about.slice(0, MAX_NAMED_LETTERS).map(({ codePoint }) => codePoint);
    const isWarning = about[0].warning !== undefined;
    return (
      <p key={remark} className={`proposal-remark ${isWarning ? 'error-text' : 'quiet-text'}`}>
        {isWarning ? <TriangleAlert /> : <Info />}
        {remark} {String.fromCodePoint(...named)}
        {about.length > named.length && '…'}
      </p>
    );
  });
}

interface Props {
  readonly title: string;
  readonly proposals: readonly Proposal[];
  readonly chosen: ReadonlySet<number>;
  readonly choose: (codePoints: readonly number[], isChosen: boolean) => void;
  /** Whether each glyph is shown beside the cell that it would replace. */
  readonly showsPresent?: boolean;
}

export function ProposalGroup(props: Props): ReactNode {
  const { title, proposals, chosen, choose, showsPresent = false } = props;
  // The same elements each time, so that a click does not draw every tile again.
  const tiles = useMemo(
    () =>
      proposals.map((proposal) => (
        <Tile key={proposal.codePoint} proposal={proposal} showsPresent={showsPresent} />
      )),
    [proposals, showsPresent],
  );
  if (proposals.length === 0) return null;
  const codePoints = proposals.map(({ codePoint }) => codePoint);
  const selected = codePoints.filter((codePoint) => chosen.has(codePoint));
  return (
    <section>
      <div className="row">
        <h3 className="heading">{title}</h3>
        <span className="quiet-text spacer">
          {selected.length} of {proposals.length}
        </span>
        {[true, false].map((isChosen) => (
          <button
            key={String(isChosen)}
            type="button"
            className="quiet"
            aria-label={`${title}: ${isChosen ? 'all' : 'none'}`}
            onClick={() => choose(codePoints, isChosen)}
          >
            {isChosen ? 'All' : 'None'}
          </button>
        ))}
      </div>
      <Remarks proposals={proposals} />
      <ListBox
        aria-label={title}
        className="proposals"
        layout="grid"
        selectionMode="multiple"
        escapeKeyBehavior="none"
        selectedKeys={selected}
        onSelectionChange={(keys) => {
          const wanted = (codePoint: number): boolean => keys === 'all' || keys.has(codePoint);
          const changed = codePoints.filter((each) => wanted(each) !== chosen.has(each));
          choose(changed.filter(wanted), true);
          choose(
            changed.filter((each) => !wanted(each)),
            false,
          );
        }}
      >
        {tiles}
      </ListBox>
    </section>
  );
}
