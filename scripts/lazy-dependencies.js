// A build plugin that keeps two costly loads out of every command's start-up.
import { createRequire } from 'node:module';

const LAZY_PNGJS = '\0lazy-pngjs';
const EAGER_SPAWN = "const childProcess = require('node:child_process');";

export const lazyDependencies = {
  name: 'lazy-dependencies',
  enforce: 'pre',

  // The usual sheet is decoded without pngjs.
  resolveId: (id) => (id === 'pngjs' ? LAZY_PNGJS : undefined),
  load(id) {
    if (id !== LAZY_PNGJS) return undefined;
    return `
      const load = () => require(${JSON.stringify(createRequire(import.meta.url).resolve('pngjs'))}).PNG;
      export const PNG = new Proxy(class {}, {
        get: (target, key) => (key === 'prototype' ? target.prototype : load()[key]),
        construct: (_, args) => new (load())(...args),
      });`;
  },

  // Commander spawns only for commands that are programs of their own, and we have none.
  transform(code, id) {
    if (!id.endsWith('/commander/lib/command.js')) return undefined;
    return code.replace(
      EAGER_SPAWN,
      "const childProcess = { spawn: (...args) => require('node:child_process').spawn(...args) };",
    );
  },
};
