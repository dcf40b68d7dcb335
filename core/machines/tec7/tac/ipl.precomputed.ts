import bootSource from '../../../../assets/firmware/tac-boot.s?raw';
import vgaIplSource from '../../../../assets/firmware/tac-ipl-vga.s?raw';
import iplSource from '../../../../assets/firmware/tac-ipl.s?raw';
import relaySource from '../../../../assets/firmware/tac-relay.s?raw';
import type { Revision } from '../../../parts/board/setup';
import { once } from '../../../parts/once';
import { TEC_DESIGNS } from '../tec/isa/revisions';
import { TAC_DESIGNS } from './designs';
import { buildFirmware, LIBRARY } from './firmware';

export const BUILT_IN_IPLS: Readonly<Record<Revision, () => Uint8Array>> = {
  'v1-vga': once(() => build('v1-vga', [vgaIplSource], 0xda00)),
  v1: once(() => buildWithRelay('v1', 0xf0)),
  v2: once(() => buildWithRelay('v2', 0xa0)),
  v3: once(() => buildWithRelay('v3', 0xa0)),
};

function buildWithRelay(revision: Revision, romSwitch: number): Uint8Array {
  const sources = [
    `ROM_SWITCH EQU ${romSwitch}\n${iplSource}`,
    `REWINDS EQU ${TEC_DESIGNS[revision].hasFlagPosition ? 6 : 0}\n${relaySource}`,
  ];
  return build(revision, sources, 0xc000);
}

/** The IPL keeps its variables at `ram`. Kernels end below those, and its stack grows down from E000H. */
function build(revision: Revision, sources: readonly string[], ram: number): Uint8Array {
  return buildFirmware([...sources, `KERNEL_END EQU ${ram}\n${bootSource}`, ...Object.values(LIBRARY)], {
    revision,
    address: TAC_DESIGNS[revision].romStart,
    bssAddress: ram,
  }).program.bytes;
}
