import type { StoreApi, UseBoundStore } from 'zustand';
import { call } from '../api';
import { createStore } from './live';
import { reportFailure } from './notices';

const SAVE_DELAY_MS = 300;

const restorers: ((stored: Readonly<Record<string, unknown>>) => void)[] = [];
let unsaved: Record<string, object> = {};
let saveTimer: number | undefined;

function isLike(value: unknown, model: unknown): boolean {
  return (
    typeof value === typeof model && Array.isArray(value) === Array.isArray(model) && value !== null
  );
}

/**
 * A store of JSON values that is remembered between runs under `key`. A stored value of another
 * type than its default, or not among its `choices`, is ignored.
 */
export function createPreferences<Values extends object>(
  key: string,
  defaults: Values,
  choices: { readonly [Name in keyof Values]?: readonly Values[Name][] } = {},
): UseBoundStore<StoreApi<Values>> {
  const store = createStore(defaults);
  restorers.push((stored) => {
    const usable = Object.entries(stored[key] ?? {}).filter(([name, value]) => {
      const known = name as keyof Values;
      return (
        !(name in defaults) ||
        (isLike(value, defaults[known]) && (choices[known]?.includes(value) ?? true))
      );
    });
    store.setState(Object.fromEntries(usable) as Partial<Values>);
    store.subscribe((values) => {
      unsaved[key] = values;
      clearTimeout(saveTimer);
      saveTimer = window.setTimeout(savePreferences, SAVE_DELAY_MS);
    });
  });
  return store;
}

export function restorePreferences(stored: Readonly<Record<string, unknown>>): void {
  for (const restore of restorers) restore(stored);
  window.addEventListener('pagehide', savePreferences);
}

/** Sends what is still waiting for its delay. */
export function savePreferences(): void {
  if (Object.keys(unsaved).length === 0) return;
  call('setPreferences', JSON.parse(JSON.stringify(unsaved))).catch(reportFailure);
  unsaved = {};
}
