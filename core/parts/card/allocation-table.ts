import { Problem } from '../text/problem';
import { SECTOR_BYTES, viewOf, type Disk } from './disk';
import { FIRST_CLUSTER, type Geometry } from './geometry';
import { say } from './messages';

const FREE = 0;
const END_OF_CHAIN = 0xffff;
const FIRST_END_MARK = 0xfff8;

/** The file allocation table: for each cluster, the next one of its file. */
export class AllocationTable {
  private readonly table: DataView;
  private readonly end: number;
  private readonly dirtySectors = new Set<number>();
  /** No cluster before this one is free. */
  private searchFrom = FIRST_CLUSTER;

  constructor(
    private readonly disk: Disk,
    private readonly geometry: Geometry,
  ) {
    this.end = FIRST_CLUSTER + geometry.clusterCount;
    const sectors = Math.ceil((2 * this.end) / SECTOR_BYTES);
    const bytes = new Uint8Array(sectors * SECTOR_BYTES);
    for (let i = 0; i < sectors; i++) bytes.set(disk.read(geometry.fatStart + i), i * SECTOR_BYTES);
    this.table = viewOf(bytes);
  }

  countFree(): number {
    let count = 0;
    for (let cluster = FIRST_CLUSTER; cluster < this.end; cluster++) if (this.get(cluster) === FREE) count++;
    return count;
  }

  /** An empty file has no first cluster. */
  chain(first: number): number[] {
    const clusters: number[] = [];
    if (first === FREE) return clusters;
    for (let cluster = first; cluster < FIRST_END_MARK; cluster = this.get(cluster)) {
      if (cluster < FIRST_CLUSTER || cluster >= this.end) throw new Problem(say.brokenChain);
      if (clusters.push(cluster) > this.geometry.clusterCount) throw new Problem(say.clusterLoop);
    }
    return clusters;
  }

  /** Makes a chain of free clusters, or with `after` lengthens one. */
  allocate(count: number, after?: number): number[] {
    const clusters: number[] = [];
    for (; clusters.length < count; this.searchFrom++) {
      if (this.searchFrom >= this.end) throw new Problem(say.full);
      if (this.get(this.searchFrom) === FREE) clusters.push(this.searchFrom);
    }
    clusters.forEach((cluster, i) => this.set(cluster, clusters[i + 1] ?? END_OF_CHAIN));
    if (after !== undefined) this.set(after, clusters[0]);
    return clusters;
  }

  release(clusters: readonly number[]): void {
    for (const cluster of clusters) {
      this.set(cluster, FREE);
      this.searchFrom = Math.min(this.searchFrom, cluster);
    }
  }

  /** Writes the changes to every copy of the table. */
  flush(): void {
    const { fatStart, fatSectors, fatCopies } = this.geometry;
    for (const sector of this.dirtySectors) {
      const bytes = new Uint8Array(this.table.buffer, sector * SECTOR_BYTES, SECTOR_BYTES).slice();
      for (let copy = 0; copy < fatCopies; copy++)
        this.disk.write(fatStart + copy * fatSectors + sector, bytes);
    }
    this.dirtySectors.clear();
  }

  private get(cluster: number): number {
    return this.table.getUint16(2 * cluster, true);
  }

  private set(cluster: number, next: number): void {
    this.table.setUint16(2 * cluster, next, true);
    this.dirtySectors.add(Math.floor((2 * cluster) / SECTOR_BYTES));
  }
}
