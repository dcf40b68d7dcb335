import type { UsbView } from '../../core/protocol/events';

export function isProbing({ probe }: UsbView): boolean {
  return probe !== null && !probe.result && !probe.trouble;
}

/** The line is taken, by a transfer or a probe. */
export function isBusy(usb: UsbView): boolean {
  return usb.transfer !== null || isProbing(usb);
}
