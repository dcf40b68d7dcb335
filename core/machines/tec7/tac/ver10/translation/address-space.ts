import type { TacMemory } from '../../devices/memory';
import type { PageMap } from '../mmu';
import { CodePage } from './code-page';

const PAGES = 256;
/** Contents that are remembered for one page. All user programs start at address 0. */
const MOST_VERSIONS = 16;

/** The code pages that are seen through one page map: which of them is valid now, and those that were. */
export class AddressSpace {
  private readonly current = new Array<CodePage | undefined>(PAGES).fill(undefined);
  private readonly versions = new Array<CodePage[] | undefined>(PAGES).fill(undefined);

  constructor(
    readonly map: PageMap,
    readonly isPaged: boolean,
    private readonly memory: TacMemory,
    /** See `CodePage.stops`. */
    private readonly stopsIn: (pageNumber: number) => string,
  ) {}

  /** The translations that hold for what `frame` contains now. */
  pageAt(pageNumber: number, frame: number): CodePage {
    const page = this.current[pageNumber];
    if (page?.frame === frame && page.stamp === this.memory.guards.stamps[frame >> 8]) return page;
    const found = this.choose(pageNumber, frame);
    found.settleIn(frame);
    return (this.current[pageNumber] = found);
  }

  private choose(pageNumber: number, frame: number): CodePage {
    const stops = this.stopsIn(pageNumber);
    // The one that was used last comes first.
    const versions = (this.versions[pageNumber] ??= []);
    const known = versions.findIndex((page) => page.stops === stops && page.matches(frame));
    if (known === 0) return versions[0];

    const last = versions.at(0);
    const patched = known < 0 && last?.frame === frame && last.stops === stops ? last.patched() : undefined;
    if (patched) versions[0] = patched;
    else versions.unshift(known < 0 ? new CodePage(this.memory, stops) : versions.splice(known, 1)[0]);
    if (versions.length > MOST_VERSIONS) versions.pop();
    return versions[0];
  }
}
