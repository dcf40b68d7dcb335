import type { Command } from 'commander';
import { listPorts } from '../../host/usb/port-list';
import { tell, tr } from '../language';
import { print } from '../output';

export function addPorts(program: Command): void {
  program
    .command('ports')
    .description(
      tr(
        'list the serial ports, likely boards first',
        'シリアルポートの一覧を表示する（ボードらしいものが先）',
      ),
    )
    .action(async () => {
      const ports = await listPorts();
      const rows = ports.map(({ path, isBoard, serialNumber, maker }) => [
        path,
        isBoard ? 'TeC7 (FT232RL)' : maker,
        serialNumber,
      ]);
      await print(rows.map((row) => `${row.join('\t').trimEnd()}\n`).join(''));
      if (!ports.some(({ isBoard }) => isBoard))
        tell(
          tr(
            'No board was found. Check its USB cable.',
            'ボードが見つかりません。USB ケーブルを確かめてください。',
          ),
        );
    });
}
