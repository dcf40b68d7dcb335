// Where the TeC's serial port leads.
import { TAC_HERTZ, type Tac } from './tac/tac';
import { TEC_HERTZ, type Tec } from './tec/tec';

export const TAC_STATES_PER_TEC_STATE = TAC_HERTZ / TEC_HERTZ;
/** To the middle of the stop bit, in the TaC's states. */
const BYTE_STATES = 48_652;

/** Brings the TeC up to the present, and gives that time in its own states. */
type MeetTec = (meeting: (time: number) => void) => void;

/** The TeC has no wire to the PC. Its port ends at the TaC, whose IPL relays. */
export function wireThroughTac(tec: Tec, tac: Tac, meet: MeetTec): undefined {
  listen(tec, (byte, time) => tac.tecLink.beginReceiving(byte, time));
  tac.tecLink.peer = { frameBegan: (byte) => meet((time) => tec.uart.beginReceiving(byte, time)) };
}

/**
 * On the oldest board both computers hear the PC, and either may send. Returns the line's state.
 * Known departure: bytes sent by both at once arrive whole, where the real line would garble them.
 */
export function shareUsbLine(tec: Tec, tac: Tac, meet: MeetTec): { line: object } {
  const line = { byte: 0 };
  const byteArrives = tac.clock.alarm(() => tac.serial.hear(line.byte));
  listen(tec, (byte, time) => {
    line.byte = byte;
    byteArrives.at(time + BYTE_STATES);
  });
  tac.serial.tap = (byte): void => meet((time) => tec.uart.beginReceiving(byte, time));
  return { line };
}

function listen(tec: Tec, frameBegan: (byte: number, tacTime: number) => void): void {
  tec.uart.peer = {
    frameBegan: (byte) => frameBegan(byte, tec.clock.now * TAC_STATES_PER_TEC_STATE),
    // A test case opened in the debugger still feeds the TeC directly.
    receiverEmptied: () => tec.serial.sendNext(),
  };
}
