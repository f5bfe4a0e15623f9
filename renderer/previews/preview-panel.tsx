import { ChevronDown } from 'lucide-react';
import type { CSSProperties, MouseEvent, ReactNode, WheelEvent } from 'react';
import { MAX_SAMPLE_LENGTH } from '../../core/preview/limits';
import { SCENE_NAMES } from '../../core/preview/settings';
import { clamp } from '../../core/raster/raster';
import type { Command } from '../commands/command';
import {
  fieldCommand,
  modeCommands,
  samplesMenu,
  sceneCommands,
  waterfallCommand,
} from '../commands/preview';
import { CommandButton } from '../ui/command-button';
import { showPopupMenu } from '../ui/command-menu';
import { NumberControl } from './controls';
import { FontNote } from './font-note';
import { CHOICES, MODE_CHOICES, MODE_LABELS, RANGES } from './options';
import { OptionsButton } from './options-popover';
import { PreviewPane } from './preview-pane';
import './previews.css';
import { currentOptions, panesOf, setOptions, useOptions } from './state';
import { toSettings } from './to-settings';

/** A wheel's notch is about 100. */
const ZOOM_PER_WHEEL_PX = 0.002;

function zoomMap({ deltaY }: WheelEvent): void {
  const [min, max] = RANGES.mapZoom;
  setOptions({ mapZoom: clamp(currentOptions().mapZoom - deltaY * ZOOM_PER_WHEEL_PX, min, max) });
}

function showSamples({ currentTarget }: MouseEvent): void {
  const { left, top } = currentTarget.getBoundingClientRect();
  showPopupMenu(samplesMenu(), { x: left, y: top });
}

function Segments(props: { name: string; commands: Command[]; labels: string[] }): ReactNode {
  return (
    <div className="preview-segments" role="group" aria-label={props.name}>
      {props.commands.map((command, i) => (
        <CommandButton key={command.id} command={command} className="quiet">
          {props.labels[i]}
        </CommandButton>
      ))}
    </div>
  );
}

export function PreviewPanel(): ReactNode {
  const options = useOptions();
  const { scene, text, comparedPath } = options;
  const settings = toSettings(options);
  const panes = panesOf(options);
  const hasField = panes.some(({ mode }) => mode === 'sdf' || mode === 'msdf');

  return (
    <section className="panel previews" aria-label="Previews">
      <div className="preview-column">
        <div className="bar">
          <h2 className="heading">Preview</h2>
          <span className="spacer" />
          <button className="quiet" aria-haspopup="menu" onClick={showSamples}>
            Samples
            <ChevronDown aria-hidden />
          </button>
        </div>
        {scene === 'map' ? (
          <p className="quiet-text map-hint">
            Labels that collide give way to the more important. Turn the wheel over the map to zoom.
          </p>
        ) : (
          <textarea
            aria-label="Sample text"
            placeholder="Type some text to see it in your font"
            spellCheck={false}
            maxLength={MAX_SAMPLE_LENGTH}
            value={text}
            onChange={({ target }) => setOptions({ text: target.value })}
          />
        )}
        <FontNote panes={panes} />
        <div className="preview-sliders">
          {scene === 'map' && <NumberControl name="mapZoom" label="Zoom" fullName="Map zoom" />}
          <NumberControl
            name="sizePx"
            label="Size"
            sliderName="Preview size"
            fullName="Preview size in pixels"
          />
        </div>
      </div>
      <div className="preview-column">
        <div className="bar preview-bar">
          <Segments
            name="Scene"
            commands={sceneCommands}
            labels={SCENE_NAMES.map((name) => CHOICES.scene[name])}
          />
          {scene !== 'oled' && (
            <Segments
              name="Mode"
              commands={modeCommands}
              labels={MODE_CHOICES.map((mode) => MODE_LABELS[mode])}
            />
          )}
          <span className="spacer" />
          {hasField && (
            <CommandButton command={fieldCommand} className="quiet">
              Show field
            </CommandButton>
          )}
          {scene === 'text' && (
            <CommandButton command={waterfallCommand} className="quiet">
              Waterfall
            </CommandButton>
          )}
          <OptionsButton />
        </div>
        <div
          className="preview-panes"
          data-scene={scene}
          style={{ '--paper': settings.background } as CSSProperties}
          onWheel={scene === 'map' ? zoomMap : undefined}
        >
          {panes.map((pane) => (
            <PreviewPane
              key={pane.id}
              {...pane}
              settings={pane.id === 'compared' ? { ...settings, fontPath: comparedPath } : settings}
            />
          ))}
        </div>
      </div>
    </section>
  );
}
