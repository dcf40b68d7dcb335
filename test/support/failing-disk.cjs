// Preloaded into a process under test. While the file named by TEC7_FAULT_FILE exists, it holds "kill N" or
// "full N": the Nth write to the disk is then cut off half way, by the process's death or by a full disk.
const fs = process.getBuiltinModule('node:fs');

const { existsSync, readFileSync, writeSync } = fs;
let writes = 0;

/** `half` does what can be done before the end. */
function interrupt(half) {
  const path = process.env.TEC7_FAULT_FILE;
  if (!existsSync(path)) return;
  const [manner, count] = readFileSync(path, 'utf8').split(' ');
  if (++writes < Number(count)) return;
  half();
  if (manner === 'kill') process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
}

const firstHalf = (descriptor, contents) => () =>
  writeSync(descriptor, Buffer.from(contents).subarray(0, contents.length >> 1));

// A sector is written whole or not at all.
fs.writeSync = (descriptor, ...rest) => {
  if (descriptor > 2) interrupt(() => undefined);
  return writeSync(descriptor, ...rest);
};

const { writeFileSync } = fs;
fs.writeFileSync = (target, contents, ...rest) => {
  if (typeof target === 'number') interrupt(firstHalf(target, contents));
  return writeFileSync(target, contents, ...rest);
};

const { open } = fs.promises;
fs.promises.open = async (...args) => {
  const file = await open(...args);
  const writeFile = file.writeFile.bind(file);
  file.writeFile = async (contents) => {
    interrupt(firstHalf(file.fd, contents));
    return writeFile(contents);
  };
  return file;
};
