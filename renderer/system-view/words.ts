import { REQUEST_NAMES } from '../../core/machines/tec7/tac/request-names';
import { hex } from '../../core/parts/text/hex';
import { text, type Text } from '../../core/parts/text/language';
import type { Lane, Mark, MarkKind, OwnerName } from '../../core/tools/system-view/activity';
import type { FrameUse } from '../../core/tools/system-view/memory-use';
import type { Mode } from '../../core/tools/system-view/mode-recorder';
import { t, tr } from '../language';

export const MODE_NAMES: Readonly<Record<Mode, Text>> = {
  user: text('User mode', 'ユーザモード'),
  kernel: text('Kernel mode', 'カーネルモード'),
  handler: text('Handler', 'ハンドラ'),
};

export const MARK_NAMES: Readonly<Record<MarkKind, Text>> = {
  interrupt: text('Interrupts', '割込み'),
  call: text('System calls', 'システムコール'),
  miss: text('TLB misses', 'TLB ミス'),
  fault: text('Faults', '例外'),
};

export const USE_NAMES: Readonly<Record<FrameUse, Text>> = {
  kernel: text('Kernel', 'カーネル'),
  heap: text("Kernel's heap", 'カーネルのヒープ'),
  table: text('Page table', 'ページテーブル'),
  code: text('Code', 'コード'),
  data: text('Data', 'データ'),
  stack: text('Stack', 'スタック'),
  taken: text('Being given out', '割り当て中'),
  free: text('Free', '空き'),
  unknown: text('Not known', '不明'),
};

export function programName({ name }: OwnerName): string {
  return name ?? tr('unknown program', '不明なプログラム');
}

export function ownerName(owner: OwnerName): string {
  return owner.id === undefined ? programName(owner) : `${owner.id} ${programName(owner)}`;
}

export function laneName({ kind, owner }: Lane): string {
  if (owner) return ownerName(owner);
  if (kind === 'others') return tr('Other processes', 'その他のプロセス');
  return kind === 'handler' ? tr('Handlers', 'ハンドラ') : tr('Kernel', 'カーネル');
}

export function markName(kind: MarkKind, { request, detail, callName }: Mark): string {
  if (kind === 'call') return callName ?? `SVC (G0 = ${detail})`;
  return kind === 'miss' ? `${tr('page', 'ページ')} ${hex(detail)}H` : t(REQUEST_NAMES.ver10[request]);
}

const UNITS = [
  [1, 's'],
  [1e-3, 'ms'],
  [1e-6, 'µs'],
] as const;

export function duration(seconds: number): string {
  const [size, name] = UNITS.find(([unit]) => seconds >= unit) ?? UNITS[2];
  return `${Number((seconds / size).toPrecision(3))} ${name}`;
}

/** With as many digits as tell it from one that is `resolution` seconds away. */
export function moment(seconds: number, resolution: number): string {
  const [size, name] = seconds >= 1 || resolution >= 0.1 ? UNITS[0] : UNITS[1];
  return `${(seconds / size).toFixed(Math.max(0, Math.ceil(-Math.log10(resolution / size) - 1e-9)))} ${name}`;
}
