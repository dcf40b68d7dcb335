// The images that the debugger can know without being given them.
import { kernelDebugInfo } from '../../machines/tec7/kernel/sources';
import type { Disk } from '../../parts/card/disk';
import { Volume } from '../../parts/card/volume';
import { Problem } from '../../parts/text/problem';
import { framesOf } from './call-stack';
import { Image } from './image';
import type { System } from './system';

const PROGRAM_FOLDERS = ['', 'BIN'];
const LARGEST_EXE = 0x10100;
const MOST_PROGRAMS = 200;

let ours: Image | undefined;

export function ourKernel(): Image {
  return (ours ??= new Image('kernel', kernelDebugInfo()));
}

/** Our kernel always listens to the serial port, so only its calls tell whether a program is reading. */
export function isReadingTerminal(system: System): boolean {
  for (const { space, instruction } of framesOf(system)) {
    if (space.isUser) return false;
    if (instruction?.routine.name === 'sysTtyRead') return true;
  }
  return false;
}

/** Named in lower case, such as `ls.exe`. What cannot be read is left out. */
export function programsOn(card: Disk | undefined): Image[] {
  const volume = card && readable(() => new Volume(card));
  if (!volume) return [];
  const files = PROGRAM_FOLDERS.flatMap((folder) =>
    (readable(() => volume.list(folder)) ?? []).flatMap(({ name, size }) =>
      name.endsWith('.EXE') && size <= LARGEST_EXE ? { name, path: `${folder}/${name}` } : [],
    ),
  );
  return files.slice(0, MOST_PROGRAMS).flatMap(({ name, path }) => {
    return (
      readable(() => Image.ofExe(name.toLowerCase(), volume.extract(path)[0].bytes ?? new Uint8Array())) ?? []
    );
  });
}

function readable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}
