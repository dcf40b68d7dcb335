import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import type { Args, Service } from '../../core/protocol/commands';
import { withoutStop, withStop, type MachineStop, type StopList } from '../../core/protocol/debugging';

const TOO_MANY = text(
  `at most ${LIMITS.stops} breakpoints and watchpoints`,
  `ブレークポイントとウォッチポイントは ${LIMITS.stops} 個までです`,
);

/** The stops that are not tied to a line. A page changes one at a time, so it cannot undo another page's. */
export class StopService implements Service<'stops'> {
  constructor(
    public list: StopList,
    private readonly onChange: () => Promise<unknown>,
  ) {}

  put(entry: MachineStop): Promise<unknown> {
    const list = withStop(this.list, entry);
    if (list.stops.length > LIMITS.stops) throw new Problem(TOO_MANY);
    return this.set(list);
  }

  remove(entry: MachineStop): Promise<unknown> {
    return this.set(withoutStop(this.list, entry));
  }

  change({
    map = this.list.map,
    inUserProgram = this.list.inUserProgram,
  }: Args<'stops.change'>): Promise<unknown> {
    return this.set({ ...this.list, map, inUserProgram });
  }

  private set(list: StopList): Promise<unknown> {
    this.list = list;
    return this.onChange();
  }
}
