import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import type { PortView } from '../../core/protocol/events';

/** The FT232RL has FTDI's stock id, so other adapters match too. */
const BOARD_ID = { vendor: '0403', product: '6001' };

const NO_UDEV = text(
  'Ports cannot be listed, because udev is not installed. Install it, or give the path yourself: usually /dev/ttyUSB0.',
  'udev がないため、ポートの一覧を作れません。udev をインストールするか、パス（ふつうは /dev/ttyUSB0）を直接指定してください。',
);

/** Likely boards first. Pseudo-terminals are never listed. */
export async function listPorts(): Promise<PortView[]> {
  const { SerialPort } = await import('serialport');
  const found = await SerialPort.list().catch((error: unknown) => {
    throw error instanceof Error && error.message.includes('udevadm') ? new Problem(NO_UDEV) : error;
  });
  return found
    .map(({ path, vendorId, productId, serialNumber, manufacturer }) => ({
      // On macOS the tty device waits for a carrier that the board does not have.
      path: process.platform === 'darwin' ? path.replace('/dev/tty.', '/dev/cu.') : path,
      isBoard: vendorId === BOARD_ID.vendor && productId === BOARD_ID.product,
      serialNumber: serialNumber ?? '',
      maker: manufacturer ?? '',
    }))
    .sort(
      (a, b) =>
        Number(b.isBoard) - Number(a.isBoard) || a.path.localeCompare(b.path, 'en', { numeric: true }),
    );
}

/** The board that was used before, wherever it is plugged in now; or else the only one there is. */
export function obviousBoard(ports: readonly PortView[], serialNumber?: string | null): PortView | undefined {
  const boards = ports.filter(({ isBoard }) => isBoard);
  return (
    boards.find((board) => serialNumber && board.serialNumber === serialNumber) ??
    (boards.length === 1 ? boards[0] : undefined)
  );
}
