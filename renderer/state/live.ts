// Commands read whichever stores they like. This lets buttons and menus follow them all.
import { useSyncExternalStore } from 'react';
import { type StoreApi, type UseBoundStore, create } from 'zustand';

const listeners = new Set<() => void>();

/** A store that commands may depend on. */
export function createStore<State>(initial: State): UseBoundStore<StoreApi<State>> {
  const store = create<State>(() => initial);
  store.subscribe(() => listeners.forEach((listener) => listener()));
  return store;
}

export function onAnyStoreChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A plain value derived from any stores. */
export function useLive<Value extends string | number | boolean | undefined>(
  read: () => Value,
): Value {
  return useSyncExternalStore(onAnyStoreChange, read);
}
