import { hex, nibbles } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';
import type { Route } from './program-transfer';

/** What to do at the panel before sending through the ROM loader. */
export const LOADER_STEPS: readonly Text[] = [
  text(
    'Put the STEP and BREAK switches down, and press RESET.',
    'STEP と BREAK を下げて、RESET を押します。',
  ),
  text('Choose PC with ← and →.', '← と → でロータリースイッチを PC に合わせます。'),
  text(
    'Set the data switches to 1110 0000 (E0H), and press WRITE.',
    'データスイッチを 1110 0000（E0H）にして、WRITE を押します。',
  ),
  text(
    'Press RUN. The RUN lamp stays lit while the loader waits.',
    'RUN を押します。ローダが待っている間、RUN ランプがつきます。',
  ),
];

export const WHILE_KEYING = text(
  'The board is keying the program in. You should hear clicks, and see MM lit and the red lamps counting up. If not, check that the jumper is at TeC and cycle the power.',
  'ボードがプログラムを打ち込んでいます。ピッピッと鳴り、MM ランプがついてアドレスランプ（赤）が進めば順調です。そうならなければ、ジャンパが TeC か確かめて電源を入れ直してください。',
);

/** The board never replies, so only the student can tell that it worked. */
export function afterSending(route: Route, address: number): Text {
  const [bits, digits] = [nibbles(address), hex(address)];
  if (route === 'twrite') {
    return text(
      `Sent. PC should be lit, with ${bits} on the green lamps. Press RUN.`,
      `送りました。PC ランプがつき、データランプ（緑）が ${bits} になっていれば成功です。RUN を押してください。`,
    );
  }
  return text(
    `Sent. The RUN lamp should have gone out. ${address === 0 ? 'Press RUN.' : `Set PC to ${digits}H, then press RUN.`}`,
    `送りました。RUN ランプが消えていれば成功です。${address === 0 ? '' : `PC を ${digits}H にしてから `}RUN を押してください。`,
  );
}
