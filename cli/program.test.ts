import { expect, it } from 'vitest';
import { createProgram } from './program';
import { inkgrid } from './testing/inkgrid';

it.each(createProgram().commands.map((command) => command.name()))('%s has --help', (name) => {
  const { status, stdout } = inkgrid(name, '--help');
  expect(status).toBe(0);
  expect(stdout).toContain(`Usage: inkgrid ${name}`);
});

it.each(['compile font', 'check', '--nonsense', 'serve --port 65536', 'compyle font'])(
  'exits with 2 on "inkgrid %s"',
  (line) => {
    const { status, stdout, stderr } = inkgrid(...line.split(' '));
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^error: /);
  },
);

it.each([[[]], [['serve']], [['check']]])('%j names a missing path, as plain text', (command) => {
  expect(inkgrid(...command, 'no\x1b[2Jwhere')).toMatchObject({
    status: 1,
    stderr: 'error: Cannot open no\\u001b[2Jwhere: there is no such file or folder.\n',
  });
});
