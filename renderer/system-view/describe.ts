import { hex } from '../../core/parts/text/hex';
import { text, type Text } from '../../core/parts/text/language';
import type { MarkKind } from '../../core/tools/system-view/activity';
import { t, tr } from '../language';
import type { Target } from './plot';
import { duration, markName, MODE_NAMES, moment, ownerName } from './words';

const HEADINGS: Readonly<Record<MarkKind, Text>> = {
  interrupt: text('Interrupt', '割込み'),
  call: text('System call', 'システムコール'),
  miss: text('TLB miss', 'TLB ミス'),
  fault: text('Fault', '例外'),
};

/** A heading and its details, for the tooltip and a screen reader. `resolution` is in states. */
export function describe({ at, row, mark, bar }: Target, hertz: number, resolution: number): string[] {
  const when = moment(at / hertz, resolution / hertz);
  if (mark && 'marks' in row) {
    const [place, more] = [`${hex(mark.pc, 4)}H`, mark.count - 1];
    return [
      `${t(HEADINGS[row.kind])}: ${markName(row.kind, mark)}`,
      [when, mark.owner && ownerName(mark.owner), `PC ${place}`].filter(Boolean).join(' · '),
      ...(more > 0 ? [tr(`${more} more close by`, `近くにあと ${more} 回`)] : []),
    ];
  }
  if (!bar || !('lane' in row)) return [when];
  const { owner } = row.lane;
  const length = duration(bar.states / hertz);
  return [
    t(MODE_NAMES[bar.mode]) + (owner ? `: ${ownerName(owner)}` : ''),
    `${when} · ${bar.turns > 1 ? tr(`${length} in ${bar.turns} turns`, `${bar.turns} 回で計 ${length}`) : tr(`lasts ${length}`, `長さ ${length}`)}`,
  ];
}
