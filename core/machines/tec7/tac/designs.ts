import type { Revision } from '../../../parts/board/setup';
import type { Text } from '../../../parts/text/language';
import { VGA_ROM_START } from './devices/display';
import { ROM_START } from './devices/memory';
import { REQUEST_NAMES } from './request-names';

/** What the tools need to know of a revision's TaC. Its parts are chosen in `parts.ts`. */
export interface TacDesign {
  readonly requestNames: readonly Text[];
  readonly romStart: number;
  /** A screen and a keyboard stand in place of the radio, SPI and the TeC's serial link. */
  readonly hasDisplay: boolean;
  readonly hasPaging: boolean;
}

const VER10: TacDesign = {
  requestNames: REQUEST_NAMES.ver10,
  romStart: ROM_START,
  hasDisplay: false,
  hasPaging: true,
};

export const TAC_DESIGNS: Readonly<Record<Revision, TacDesign>> = {
  'v1-vga': { requestNames: REQUEST_NAMES.vga, romStart: VGA_ROM_START, hasDisplay: true, hasPaging: false },
  v1: { ...VER10, requestNames: REQUEST_NAMES.v1, hasPaging: false },
  v2: VER10,
  v3: VER10,
};
