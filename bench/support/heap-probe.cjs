// Loaded into the backend with --require. On SIGUSR2 it collects garbage and prints what is left.
process.on('SIGUSR2', () => {
  const v8 = process.getBuiltinModule('node:v8');
  v8.setFlagsFromString('--expose-gc');
  const collect = process.getBuiltinModule('node:vm').runInNewContext('gc');
  // The second frees the array buffers that the first found dead.
  collect();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  process.stderr.write(`heap bytes: ${heapUsed + external}\n`);
});
