// Preloaded into a process under test. Like a virus scanner, it has each file open just as it is to be replaced.
// It lets go after two refusals rather than after a time, and says so.
const fs = process.getBuiltinModule('node:fs');
const { basename } = process.getBuiltinModule('node:path');

const REFUSALS = 2;
const held = new Map();

function grab(path) {
  if (!held.has(path) && fs.existsSync(path)) held.set(path, { descriptor: fs.openSync(path), refusals: 0 });
}

function refused(path, error) {
  const hold = held.get(path);
  if (++hold.refusals === REFUSALS) {
    fs.closeSync(hold.descriptor);
    console.error(`scanned ${basename(path)}: ${error.code}`);
  }
  throw error;
}

const { renameSync } = fs;
fs.renameSync = (from, to) => {
  grab(to);
  try {
    renameSync(from, to);
  } catch (error) {
    refused(to, error);
  }
};

const { rename } = fs.promises;
fs.promises.rename = (from, to) => {
  grab(to);
  return rename(from, to).catch((error) => refused(to, error));
};
