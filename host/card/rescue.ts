import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { blankDisk, type MemoryDisk } from '../../core/parts/card/disk';
import { toSparse } from '../../core/parts/card/sparse-image';
import { onFile } from '../files/errors';
import { withImage, writeImage } from './image-file';

/** Keeps a card that was never saved, as an ordinary image, from one start of the app to the next. */
export class Rescue {
  constructor(private readonly path: string) {}

  keep(disk: MemoryDisk): void {
    onFile(this.path, () => fs.mkdirSync(dirname(this.path), { recursive: true }));
    writeImage(this.path, toSparse(disk));
  }

  recover(): MemoryDisk | undefined {
    if (!fs.existsSync(this.path)) return undefined;
    return withImage(this.path, 'read', (image) => {
      const disk = blankDisk(image.sectorCount);
      for (const [sector, bytes] of image.usedSectors()) disk.write(sector, bytes);
      return disk;
    });
  }

  forget(): void {
    onFile(this.path, () => fs.rmSync(this.path, { force: true }));
  }
}
