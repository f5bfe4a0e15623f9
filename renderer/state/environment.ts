import type { Environment } from '../../core/api/shell';

/** Set once, before anything is drawn. */
export let environment: Environment;

export function setEnvironment(value: Environment): void {
  environment = value;
}

export function isDesktop(): boolean {
  return environment.shell === 'desktop';
}
