import { LIMITS } from '../text/limits';
import { excerpt, Problem, tooLarge, within } from '../text/problem';
import { AllocationTable } from './allocation-table';
import { Directory, encodeEntry, MOST_SLOTS, type Entry, type Stamp } from './directory';
import { SECTOR_BYTES, type Disk } from './disk';
import { ENTRY_BYTES, FIRST_CLUSTER, readGeometry, type Geometry } from './geometry';
import { say } from './messages';
import { encodeName, isHarmless, joinPath, NAME_BYTES, splitPath } from './names';

/** A file, or without `bytes` a folder. `/` parts the names in its path. */
export interface CardItem {
  readonly path: string;
  readonly bytes?: Uint8Array;
}

/** The root has no cluster; this is how `..` refers to it. */
const ROOT: Entry = { name: '', isFolder: true, size: 0, cluster: 0 };

/**
 * The FAT16 file system on a card, as the TaC sees it: 8.3 names only. It keeps what it has read, so make
 * a new one whenever something else may have written to the card, and after any failure.
 */
export class Volume {
  private readonly geometry: Geometry;
  private readonly fat: AllocationTable;
  private readonly directories = new Map<number, Directory>();
  private readonly clusterBytes: number;

  constructor(private readonly disk: Disk) {
    this.geometry = readGeometry(disk);
    this.fat = new AllocationTable(disk, this.geometry);
    this.clusterBytes = this.geometry.clusterSectors * SECTOR_BYTES;
  }

  get freeBytes(): number {
    return this.fat.countFree() * this.clusterBytes;
  }

  find(path: string): Entry | undefined {
    let entry: Entry | undefined = ROOT;
    for (const name of splitPath(path))
      entry = entry?.isFolder ? this.open(entry).entries.get(name) : undefined;
    return entry;
  }

  /** A folder's entries, or a file's own. */
  list(path: string): Entry[] {
    return this.at(path, () => {
      const entry = this.require(path);
      return entry.isFolder ? [...this.open(entry).entries.values()] : [entry];
    });
  }

  /** A file, or a folder and all in it, with paths that begin at its own name. Every name is harmless. */
  extract(path: string): CardItem[] {
    let total = 0;
    return this.walk(path).map(([relative, entry]) =>
      this.at(relative, () => {
        if (!isHarmless(entry.name)) throw new Problem(say.escapes);
        if ((total += entry.size) > LIMITS.cardCopyBytes) throw tooLarge(LIMITS.cardCopyBytes);
        return entry.isFolder ? { path: relative } : { path: relative, bytes: this.read(entry) };
      }),
    );
  }

  /** Adds or replaces a file, or adds a folder. Missing folders on the way are made. */
  put({ path, bytes }: CardItem, stamp: Stamp): void {
    const names = splitPath(path);
    this.at(path, () => {
      if (names.length > LIMITS.cardFolderDepth) throw new Problem(say.tooMany);
      const fileName = bytes && (names.pop() ?? '');
      const folder = names.reduce((parent, name) => this.ensureFolder(parent, name, stamp), ROOT);
      if (bytes && fileName !== undefined) this.writeFile(folder, fileName, bytes, stamp);
    });
  }

  remove(path: string, recursively: boolean): void {
    const names = splitPath(path);
    const name = names.pop();
    const doomed = this.walk(path);
    this.at(path, () => {
      if (name === undefined) throw new Problem(say.notFound);
      if (doomed.length > 1 && !recursively) throw new Problem(say.notEmpty);
      const chains = doomed.map(([, { cluster }]) => this.fat.chain(cluster));
      this.open(this.require(names.join('/'))).remove(name);
      for (const chain of chains) {
        this.fat.release(chain);
        this.directories.delete(chain[0]);
      }
      this.fat.flush();
    });
  }

  private at<T>(path: string, work: () => T): T {
    return within(excerpt(path.replace(/\p{Cc}/gu, '?')) || '/', work);
  }

  private require(path: string): Entry {
    const entry = this.find(path);
    if (!entry) throw new Problem(say.notFound);
    return entry;
  }

  /** Parents come before their children. The root itself is left out. */
  private walk(path: string): [string, Entry][] {
    const found: [string, Entry][] = [];
    const visited = new Set<number>();
    const visit = (relative: string, entry: Entry, depth: number): void => {
      if (entry !== ROOT) found.push([relative, entry]);
      if (found.length > LIMITS.cardCopyEntries || depth > LIMITS.cardFolderDepth)
        throw new Problem(say.tooMany);
      if (!entry.isFolder) return;
      const children = this.at(relative, () => {
        if (visited.has(entry.cluster)) throw new Problem(say.folderLoop);
        visited.add(entry.cluster);
        return this.open(entry).entries.values();
      });
      for (const child of children) visit(joinPath(relative, child.name), child, depth + 1);
    };
    const top = this.at(path, () => this.require(path));
    visit(top.name, top, 0);
    return found;
  }

  private open(folder: Entry): Directory {
    if (folder !== ROOT && folder.cluster === ROOT.cluster) throw new Problem(say.folderLoop);
    let directory = this.directories.get(folder.cluster);
    if (!directory) {
      const { rootStart, dataStart } = this.geometry;
      const mostClusters = Math.ceil((MOST_SLOTS * ENTRY_BYTES) / this.clusterBytes);
      const sectors =
        folder === ROOT
          ? range(rootStart, dataStart - rootStart)
          : this.sectorsOf(this.fat.chain(folder.cluster).slice(0, mostClusters));
      this.directories.set(folder.cluster, (directory = new Directory(this.disk, sectors)));
    }
    return directory;
  }

  private read({ cluster, size }: Entry): Uint8Array {
    const needed = Math.ceil(size / this.clusterBytes);
    const chain = this.fat.chain(cluster);
    if (chain.length < needed) throw new Problem(say.brokenChain);
    const bytes = new Uint8Array(size);
    this.sectorsOf(chain.slice(0, needed)).forEach((sector, i) => {
      const offset = i * SECTOR_BYTES;
      if (offset < size) bytes.set(this.disk.read(sector).subarray(0, size - offset), offset);
    });
    return bytes;
  }

  private ensureFolder(parent: Entry, name: string, stamp: Stamp): Entry {
    const existing = this.open(parent).entries.get(name);
    if (existing && !existing.isFolder) throw new Problem(say.isFile);
    if (existing) return existing;

    const encoded = encodeName(name);
    const [cluster] = this.store(new Uint8Array(this.clusterBytes));
    const folder = { name, isFolder: true, size: 0, cluster };
    for (const [dots, target] of [
      ['.', folder],
      ['..', parent],
    ] as const) {
      this.open(folder).put(encodeEntry(new TextEncoder().encode(dots.padEnd(NAME_BYTES)), target, stamp));
    }
    this.enter(parent, name, encodeEntry(encoded, folder, stamp));
    return folder;
  }

  /** The old contents are freed last, so an interruption leaves the old file or the new one. */
  private writeFile(folder: Entry, name: string, bytes: Uint8Array, stamp: Stamp): void {
    const encoded = encodeName(name);
    const old = this.open(folder).entries.get(name);
    if (old?.isFolder) throw new Problem(say.isFolder);
    const oldChain = this.fat.chain(old?.cluster ?? 0);
    const [cluster = 0] = this.store(bytes);
    this.enter(folder, name, encodeEntry(encoded, { isFolder: false, size: bytes.length, cluster }, stamp));
    this.fat.release(oldChain);
    this.fat.flush();
  }

  private enter(folder: Entry, name: string, entry: Uint8Array): void {
    const directory = this.open(folder);
    if (directory.isFull && !directory.entries.has(name)) {
      if (folder === ROOT || directory.slotCount === MOST_SLOTS) throw new Problem(say.folderFull);
      directory.extend(
        this.sectorsOf(this.store(new Uint8Array(this.clusterBytes), this.fat.chain(folder.cluster).at(-1))),
      );
    }
    directory.put(entry);
  }

  /** Writes bytes to new clusters, and only then marks those as taken. */
  private store(bytes: Uint8Array, after?: number): number[] {
    const clusters = this.fat.allocate(Math.ceil(bytes.length / this.clusterBytes), after);
    this.sectorsOf(clusters).forEach((sector, i) => {
      const part = bytes.subarray(i * SECTOR_BYTES, (i + 1) * SECTOR_BYTES);
      if (part.length > 0) this.disk.write(sector, part.length === SECTOR_BYTES ? part : padded(part));
    });
    this.fat.flush();
    return clusters;
  }

  private sectorsOf(clusters: readonly number[]): number[] {
    const { dataStart, clusterSectors } = this.geometry;
    return clusters.flatMap((cluster) =>
      range(dataStart + (cluster - FIRST_CLUSTER) * clusterSectors, clusterSectors),
    );
  }
}

function range(start: number, length: number): number[] {
  return Array.from({ length }, (_, i) => start + i);
}

function padded(part: Uint8Array): Uint8Array {
  const sector = new Uint8Array(SECTOR_BYTES);
  sector.set(part);
  return sector;
}
