import { SlidersHorizontal, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { compareCommand, resetCommand, stopComparingCommand } from '../commands/preview';
import { isDialogOpen } from '../dialogs/host';
import { baseName } from '../paths';
import { reportFailure } from '../state/notices';
import { CommandButton } from '../ui/command-button';
import { chooseFallbackFont } from './actions';
import { ChoiceControl, ColorControl, NumberControl, SwitchControl } from './controls';
import './options.css';
import type { Options } from './options';
import { MARKUP_HINT } from './samples';
import { setOptions, useOptions, usePanel } from './state';

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset>
      <legend className="heading">{title}</legend>
      {children}
    </fieldset>
  );
}

function Effects(): ReactNode {
  return (
    <Group title="Colour and effects">
      <ColorControl name="color" label="Text" />
      <ColorControl name="background" label="Background" />
      <SwitchControl name="hasGradient" label="Gradient" color="gradientColor" />
      <SwitchControl name="hasOutline" label="Outline" color="outlineColor" />
      <NumberControl
        name="outlineWidthPx"
        label="Width"
        fullName="Outline width"
        enables="hasOutline"
      />
      <SwitchControl name="hasShadow" label="Shadow" color="shadowColor" />
      <NumberControl name="shadowXPx" label="Across" fullName="Shadow across" enables="hasShadow" />
      <NumberControl name="shadowYPx" label="Down" fullName="Shadow down" enables="hasShadow" />
      <NumberControl name="shadowBlurPx" label="Blur" fullName="Shadow blur" enables="hasShadow" />
      <NumberControl name="rotationDegrees" label="Rotation" />
    </Group>
  );
}

function Typesetting(): ReactNode {
  return (
    <Group title="Typesetting">
      <ChoiceControl name="align" label="Alignment" />
      <ChoiceControl name="verticalAnchor" label="Anchor" />
      <ChoiceControl name="direction" label="Direction" />
      <ChoiceControl name="whiteSpace" label="Wrapping" />
      <ChoiceControl name="elide" label="Elide" />
      <NumberControl name="maxLines" label="Line limit" fullName="Line limit (0 for none)" />
      <NumberControl name="letterSpacingPx" label="Spacing" fullName="Letter spacing" />
      <NumberControl name="lineHeight" label="Line height" />
      <NumberControl name="tabSize" label="Tab size" />
      <SwitchControl name="kerning" label="Kerning" />
    </Group>
  );
}

function Fonts(): ReactNode {
  const { comparedPath, fallback, fallbackPath } = useOptions();
  const chooseFile = (): void => void chooseFallbackFont().catch(reportFailure);
  return (
    <Group title="Other fonts">
      <div className="option">
        <span>Compare</span>
        <CommandButton command={compareCommand} className="file-button">
          <span className="ellipsis">
            {comparedPath ? baseName(comparedPath) : 'Choose a font…'}
          </span>
        </CommandButton>
        {comparedPath && <CommandButton command={stopComparingCommand} icon={X} />}
      </div>
      <ChoiceControl
        name="fallback"
        label="Fallback"
        onChoose={(value) =>
          value === 'file' ? chooseFile() : setOptions({ fallback: value as Options['fallback'] })
        }
      />
      {fallback === 'file' && (
        <div className="option">
          <span>File</span>
          <button className="file-button" title={fallbackPath} onClick={chooseFile}>
            <span className="ellipsis">{baseName(fallbackPath) || 'Choose a file…'}</span>
          </button>
        </div>
      )}
      <SwitchControl name="marksFallback" label="Colour fallback glyphs" />
    </Group>
  );
}

function AllOptions(): ReactNode {
  return (
    <Dialog className="preview-options" aria-label="Preview options">
      <Effects />
      <Typesetting />
      <div>
        <Group title="Rasterising">
          <ChoiceControl name="pixelStyle" label="Pixel style" />
          <NumberControl name="sdfThreshold" label="Threshold" fullName="SDF threshold" />
          <NumberControl name="sdfSmoothing" label="Smoothing" fullName="SDF smoothing" />
          <SwitchControl name="showsField" label="Show the distance field" />
        </Group>
        <Group title="Clipping box">
          <SwitchControl name="isClipped" label="Clip the text" />
          <NumberControl name="clipLeftPx" label="Left" fullName="Clip left" enables="isClipped" />
          <NumberControl name="clipTopPx" label="Top" fullName="Clip top" enables="isClipped" />
          <NumberControl
            name="clipWidthPx"
            label="Width"
            fullName="Clip width"
            enables="isClipped"
          />
          <NumberControl
            name="clipHeightPx"
            label="Height"
            fullName="Clip height"
            enables="isClipped"
          />
        </Group>
      </div>
      <div>
        <Group title="Overlays">
          <div className="option-row">
            <SwitchControl name="inkBoxes" label="Ink boxes" />
            <SwitchControl name="logicalBoxes" label="Logical boxes" />
          </div>
          <SwitchControl name="lineMetrics" label="Line metrics" />
        </Group>
        <Fonts />
        <Group title="Spans">
          <SwitchControl name="markup" label="Read markup in the sample" />
          <p className="quiet-text mono markup-hint">{MARKUP_HINT}</p>
        </Group>
        <CommandButton command={resetCommand} className="reset-button">
          Reset to defaults
        </CommandButton>
      </div>
    </Dialog>
  );
}

/** Opens above the panel, so that the pictures stay in view and keep their size. */
export function OptionsButton(): ReactNode {
  const isOpen = usePanel((state) => state.areOptionsOpen);
  return (
    <DialogTrigger
      isOpen={isOpen}
      onOpenChange={(areOptionsOpen) => usePanel.setState({ areOptionsOpen })}
    >
      <Button className="quiet options-button">
        <SlidersHorizontal aria-hidden />
        Options
      </Button>
      <Popover
        className="popover preview-options-popover"
        placement="top end"
        shouldCloseOnInteractOutside={() => !isDialogOpen()}
        offset={10}
        containerPadding={8}
      >
        <AllOptions />
      </Popover>
    </DialogTrigger>
  );
}
