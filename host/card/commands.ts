import type { CommandArguments } from '../../core/protocol/commands';
import type { Dialogs } from '../dialogs';
import type { CardOrder } from '../emulator/messages';
import type { EmulatorThread } from '../emulator/thread';

/** Turns a page's card commands, which have no paths, into the emulator thread's orders, which may. */
export class CardCommands {
  constructor(
    private readonly emulator: EmulatorThread,
    private readonly dialogs: Dialogs | undefined,
  ) {}

  perform(order: CardOrder): Promise<unknown> {
    return this.emulator.perform({ type: 'card', order });
  }

  async insert(source: CommandArguments['cardInsert']): Promise<unknown> {
    if ('name' in source) return this.perform({ type: 'insert', source });
    const { kind } = source;
    if (kind === 'none' || kind === 'demo' || kind === 'blank')
      return this.perform({ type: 'insert', source: { kind } });

    const { dialogs } = this;
    const path =
      kind === 'dropped'
        ? dialogs?.dropped
        : await (kind === 'chosenImage' ? dialogs?.chooseImage() : dialogs?.chooseFolder());
    return path === undefined ? undefined : this.perform({ type: 'insert', source: { kind: 'path', path } });
  }

  async save(what: 'image' | 'changes'): Promise<unknown> {
    const { dialogs } = this;
    if (!dialogs) return this.perform({ type: 'save', what });
    const path = await (what === 'image' ? dialogs.chooseNewImage() : dialogs.chooseExportFolder());
    return path === undefined ? {} : this.perform({ type: 'save', what, path });
  }
}
