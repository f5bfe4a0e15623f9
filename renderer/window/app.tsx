import './window.css';
import { type ReactNode, useState } from 'react';
import { Group, Panel, type PanelProps, Separator } from 'react-resizable-panels';
import { SheetBrowser } from '../browser/sheet-browser';
import { CanvasPanel } from '../canvas/canvas-panel';
import { DialogHost } from '../dialogs/host';
import { Inspector } from '../inspector/inspector';
import { PreviewPanel } from '../previews/preview-panel';
import { useAppearance } from '../state/appearance';
import { isDesktop } from '../state/environment';
import { PopupMenuHost } from '../ui/command-menu';
import { MenuBar } from './menu-bar';
import { Notices } from './notices';
import { Disconnected, useConnection } from './recovery';
import { StatusBar } from './status-bar';

type SizeName = 'browserPx' | 'inspectorPx' | 'previewsPx';

/** A side panel that keeps its size when the window changes, and from one run to the next. */
function RememberedPanel({ name, ...props }: PanelProps & { name: SizeName }): ReactNode {
  const [defaultSize] = useState(useAppearance.getState()[name]);
  return (
    <Panel
      {...props}
      defaultSize={defaultSize}
      groupResizeBehavior="preserve-pixel-size"
      onResize={({ inPixels }) => useAppearance.setState({ [name]: Math.round(inPixels) })}
    />
  );
}

export function App(): ReactNode {
  const connection = useConnection((state) => state.connection);
  if ('reason' in connection) return <Disconnected connection={connection} />;
  return (
    <div className="app">
      {!isDesktop() && <MenuBar />}
      <main>
        <h1 className="visually-hidden">Inkgrid</h1>
        <Group orientation="vertical">
          <Panel minSize={240}>
            <Group orientation="horizontal">
              <RememberedPanel name="browserPx" minSize={220}>
                <SheetBrowser />
              </RememberedPanel>
              <Separator className="splitter" aria-label="Resize the sheets" />
              <Panel minSize={360}>
                <CanvasPanel />
              </Panel>
              <Separator className="splitter" aria-label="Resize the inspector" />
              <RememberedPanel name="inspectorPx" minSize={230}>
                <Inspector />
              </RememberedPanel>
            </Group>
          </Panel>
          <Separator className="splitter" aria-label="Resize the previews" />
          <RememberedPanel name="previewsPx" minSize={120}>
            <PreviewPanel />
          </RememberedPanel>
        </Group>
      </main>
      <StatusBar />
      <Notices />
      <DialogHost />
      <PopupMenuHost />
    </div>
  );
}
