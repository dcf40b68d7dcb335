import type { TacMemory } from '../../devices/memory';
import type { PageMap } from '../units/mmu';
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
    const last = versions.at(0);
    const isSamePlace = last?.frame === frame && last.stops === stops;
    if (isSamePlace && last.matches(frame)) return last;

    // Programs share their libraries, so several may match. The one that knows most is likeliest to go on matching.
    let best: CodePage | undefined;
    for (const page of versions)
      if (page.stops === stops && page.size > (best?.size ?? -1) && page.matches(frame)) best = page;
    const patched = !best && isSamePlace ? last.patched() : undefined;
    if (patched) versions[0] = patched;
    else if (best) versions.unshift(...versions.splice(versions.indexOf(best), 1));
    else versions.unshift(new CodePage(this.memory, stops));
    if (versions.length > MOST_VERSIONS) versions.pop();
    return versions[0];
  }
}
