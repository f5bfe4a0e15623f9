import { SCENE_NAMES } from '../../core/preview/settings';
import {
  chooseComparedFont,
  removeSample,
  resetOptions,
  savePane,
  saveSample,
  showSample,
} from '../previews/actions';
import { CHOICES, MODE_CHOICES, MODE_LABELS, type NameOf } from '../previews/options';
import { PANGRAMS, PROOFS, type Sample, sheetSample } from '../previews/samples';
import {
  currentOptions,
  modeChoiceOf,
  ownSamples,
  panesOf,
  setOptions,
  usePanel,
} from '../previews/state';
import { isHeeded } from '../previews/to-settings';
import { currentFont } from '../state/project';
import { useSelection } from '../state/selection';
import type { Command, Menu } from './command';

export const sceneCommands = SCENE_NAMES.map((scene): Command => ({
  id: `preview.scene:${scene}`,
  label: `${CHOICES.scene[scene]} Scene`,
  isChecked: () => currentOptions().scene === scene,
  run: () => setOptions({ scene }),
}));

export const modeCommands = MODE_CHOICES.map((mode): Command => ({
  id: `preview.mode:${mode}`,
  label: mode === 'all' ? 'All Modes Side by Side' : `${MODE_LABELS[mode]} Only`,
  isEnabled: () => currentOptions().scene !== 'oled',
  isChecked: () => modeChoiceOf(currentOptions()) === mode,
  run: () => setOptions({ [`${currentOptions().scene}Mode`]: mode }),
}));

function toggle(name: NameOf<boolean>, label: string): Command {
  return {
    id: `preview.${name}`,
    label,
    isEnabled: () => isHeeded(name, currentOptions()),
    isChecked: () => currentOptions()[name] && isHeeded(name, currentOptions()),
    run: () => setOptions({ [name]: !currentOptions()[name] }),
  };
}

export const waterfallCommand = toggle('isWaterfall', 'Waterfall of Sizes');
export const fieldCommand = toggle('showsField', 'Show the Distance Field');

export const resetCommand: Command = {
  id: 'preview.reset',
  label: 'Reset Preview Options',
  run: resetOptions,
};

export const compareCommand: Command = {
  id: 'preview.compare',
  label: 'Compare with a Font…',
  run: chooseComparedFont,
};

export const stopComparingCommand: Command = {
  id: 'preview.stopComparing',
  label: 'Stop Comparing',
  isEnabled: () => currentOptions().comparedPath !== '',
  run: () => setOptions({ comparedPath: '' }),
};

const optionsCommand: Command = {
  id: 'preview.options',
  label: 'Preview Options…',
  run: () => usePanel.setState({ areOptionsOpen: true }),
};

const savePngCommand: Command = {
  id: 'preview.savePng',
  label: 'Save Preview as PNG…',
  run() {
    const panes = panesOf(currentOptions());
    return savePane((panes.find(({ id }) => id === usePanel.getState().activePane) ?? panes[0]).id);
  },
};

const sheetSampleCommand: Command = {
  id: 'preview.sheetSample',
  label: 'This Sheet',
  isEnabled: () => useSelection.getState().current !== null,
  run() {
    const sheet = currentFont().sheet(useSelection.getState().current?.fileName ?? '');
    if (sheet) showSample({ name: sheet.fileName, text: sheetSample(sheet) });
  },
};

const saveSampleCommand: Command = {
  id: 'preview.saveSample',
  label: 'Save Sample…',
  isEnabled: () => currentOptions().text.trim() !== '',
  run: saveSample,
};

function sampleCommands(group: string, samples: readonly Sample[]): Command[] {
  return samples.map((sample, index) => ({
    id: `preview.${group}:${index}`,
    label: sample.name,
    run: () => showSample(sample),
  }));
}

export function samplesMenu(): Menu {
  const own = ownSamples();
  const removals = own.map(({ name }, index): Command => ({
    id: `preview.removeSample:${index}`,
    label: `Remove “${name}”`,
    run: () => removeSample(name),
  }));
  return {
    label: 'Samples',
    sections: [
      [
        { label: 'Pangrams', sections: [sampleCommands('pangram', PANGRAMS)] },
        ...sampleCommands('proof', PROOFS),
        sheetSampleCommand,
      ],
      sampleCommands('ownSample', own),
      [
        saveSampleCommand,
        ...(own.length > 0 ? [{ label: 'Remove a Sample', sections: [removals] }] : []),
      ],
    ].filter((section) => section.length > 0),
  };
}

export function previewMenu(): Menu {
  return {
    label: 'Preview',
    sections: [
      sceneCommands,
      modeCommands,
      [samplesMenu(), waterfallCommand, fieldCommand],
      [compareCommand, stopComparingCommand],
      [optionsCommand, resetCommand, savePngCommand],
    ],
  };
}
