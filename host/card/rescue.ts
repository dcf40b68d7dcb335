import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { blankDisk, MemoryDisk, SECTOR_BYTES } from '../../core/parts/card/disk';
import { toSparse } from '../../core/parts/card/sparse-image';
import { LIMITS } from '../../core/parts/text/limits';
import { StoredFormat } from '../../core/parts/text/stored-format';
import { asProblem, onFile } from '../files/errors';
import { readLimited } from '../files/read';
import { withRetries } from '../files/retry';
import { setAside, setAsideDamaged, writeAtomically } from '../files/write';
import { Card } from './card';
import { withImage, writeImage } from './image-file';

const manifestSchema = z.array(z.tuple([z.string(), z.string()]));

const FORMAT = new StoredFormat(
  'tec7-card',
  1,
  z.object({
    name: z.string(),
    origin: z.object({ from: z.enum(['demo', 'path']), path: z.string() }).optional(),
    original: manifestSchema,
    exported: manifestSchema,
    /** The digest of the image if the user has saved it elsewhere too. Any other image counts as unsaved. */
    savedAs: z.string().nullable(),
  }),
);

/**
 * Keeps a card that is only in memory from one start of the app to the next: as an ordinary image, and beside
 * it a record of where it came from. The image is written first, and is of use without the record.
 */
export class Rescue {
  private readonly imagePath: string;
  private readonly recordPath: string;
  /** What the two files hold. */
  private kept = '';
  /** The image there could neither be read nor moved, and so must never be replaced. */
  private blockedBy: unknown;

  constructor(private readonly folder: string) {
    this.imagePath = join(folder, 'unsaved-card.img');
    this.recordPath = join(folder, 'unsaved-card.json');
  }

  keep(card: Card): void {
    const { name, disk, origin, unsaved } = card;
    if (!(disk instanceof MemoryDisk) || this.kept === stateOf(card)) return;
    if (this.blockedBy) throw asProblem(this.imagePath, this.blockedBy);
    onFile(this.folder, () => fs.mkdirSync(this.folder, { recursive: true }));
    writeImage(this.imagePath, toSparse(disk));
    const record = {
      name,
      origin,
      original: [...card.originalFiles],
      exported: [...card.exported],
      savedAs: unsaved ? null : digestOfDisk(disk),
    };
    writeAtomically({ path: this.recordPath, contents: FORMAT.write(record) });
    this.kept = stateOf(card);
  }

  /** `known` is all that the first release recorded. An image that cannot be read is set aside, and that is thrown. */
  recover(known?: { name: string; unsaved: boolean }): Card | undefined {
    if (!fs.existsSync(this.imagePath)) return undefined;
    const disk = this.readImage();
    const record = this.readRecord();
    const card = new Card(record?.name ?? known?.name ?? 'unsaved', disk, record?.origin);
    const unsaved = record ? record.savedAs !== digestOfDisk(disk) : (known?.unsaved ?? true);
    card.original = new Map(record?.original);
    card.exported = new Map(record?.exported);
    card.writes = 1;
    card.savedAt = unsaved ? 0 : 1;
    this.kept = stateOf(card);
    return card;
  }

  /** Keeps the card for good, as an image under another name. Returns that. */
  setAside(card: Card): string {
    this.keep(card);
    this.kept = '';
    return setAside(this.imagePath, '.img');
  }

  forget(): void {
    if (this.blockedBy) return;
    this.kept = '';
    for (const path of [this.imagePath, this.recordPath])
      onFile(path, () => withRetries(() => fs.rmSync(path, { force: true })));
  }

  private readImage(): MemoryDisk {
    try {
      return withImage(this.imagePath, 'read', (image) => {
        const disk = blankDisk(image.sectorCount);
        for (const [sector, bytes] of image.usedSectors()) disk.write(sector, bytes);
        return disk;
      });
    } catch (error) {
      this.blockedBy = error;
      const problem = setAsideDamaged(this.imagePath, error);
      this.blockedBy = undefined;
      throw problem;
    }
  }

  private readRecord(): ReturnType<typeof FORMAT.read> | undefined {
    try {
      return FORMAT.read(readLimited(this.recordPath, LIMITS.storedFileBytes));
    } catch {
      // Every file then counts as changed, and an export replaces none.
      return undefined;
    }
  }
}

function stateOf({ version, savedAt }: Card): string {
  return `${version} ${savedAt}`;
}

/** Blank sectors are left out, since an image does not say which of them were written. */
function digestOfDisk(disk: MemoryDisk): string {
  const hash = createHash('sha256');
  for (const { sector, bytes } of toSparse(disk).runs) {
    for (let start = 0; start < bytes.length; start += SECTOR_BYTES) {
      const contents = bytes.subarray(start, start + SECTOR_BYTES);
      if (contents.some(Boolean)) hash.update(`${sector + start / SECTOR_BYTES} `).update(contents);
    }
  }
  return hash.digest('base64');
}
