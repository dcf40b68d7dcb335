import { bitsOf } from '../../parts/machine/inspector';
import { hex, nibbles } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';

const reversed = (byte: number): number => parseInt([...bitsOf(byte, 8)].reverse().join(''), 2);

/** If `found` is what a beginner makes of `wanted` by a known misreading: what happened, and the way out. */
export function misreadingOf(wanted: number, found: number): Text | undefined {
  if (found === wanted) return undefined;
  const [bits, given, digits] = [nibbles(wanted), nibbles(found), hex(wanted)];
  if (found === reversed(wanted)) {
    return text(
      `${given} is back to front. The first digit goes on the left, at D7: ${bits}.`,
      `${given} は左右が逆です。最初の桁が左端の D7 になるように、${bits} にします。`,
    );
  }
  if (found === (((wanted << 4) | (wanted >> 4)) & 0xff)) {
    return text(
      `The two halves are swapped: that is ${hex(found)}H. For ${digits}H, ${digits[0]} goes on the left four switches: ${bits}.`,
      `上位と下位の 4 ビットが入れ替わって、${hex(found)}H になっています。${digits}H は、${digits[0]} が左の 4 つで ${bits} です。`,
    );
  }
  if (hex(found, 1) === String(wanted)) {
    return text(
      `That is ${wanted}H, which is ${found}. Decimal ${wanted} must be converted first: it is ${digits}H, ${bits}.`,
      `これは 16進数の ${wanted}H（10進数の ${found}）です。10進数の ${wanted} は ${digits}H なので、${bits} にします。`,
    );
  }
  if (hex(wanted, 1) === String(found)) {
    return text(
      `That is decimal ${found}, but ${digits}H is hexadecimal. Each digit takes four switches: ${bits}.`,
      `これは 10進数の ${found} です。${digits}H は 16進数なので、1 桁をスイッチ 4 つで表して ${bits} にします。`,
    );
  }
  if (found === (wanted ^ 0xff) && found !== 0) {
    return text(
      `${given} is upside down. Up is 1 and down is 0: ${bits}.`,
      `${given} は上下が逆です。上が 1、下が 0 なので、${bits} にします。`,
    );
  }
  return undefined;
}
