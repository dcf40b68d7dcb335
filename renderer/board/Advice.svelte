<!-- One line that says what state the board is in, and what to do about it. -->
<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { isDemo } from '../../core/board/setup';
  import type { BoardView } from '../../core/protocol/events';
  import { SPEEDS } from '../../core/protocol/speed';
  import { hex } from '../../core/text/hex';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { hands } from './hands.svelte';

  const { view }: { view: BoardView } = $props();
  const { setup, powered, lamps, pc } = $derived(view);
  const needsPowerCycle = $derived(
    powered !== null && (powered.jumper !== setup.jumper || powered.revision !== setup.revision),
  );

  function advice(): string {
    if (!powered)
      return tr(
        'The power is off. Switch it on at the top left.',
        '電源が切れています。左上の「電源」で入れてください。',
      );
    if (needsPowerCycle) {
      return tr(
        'The jumper and revision take effect at power-on, which clears memory.',
        'ジャンパとリビジョンは電源を入れたときに反映されます（メモリは消えます）。',
      );
    }
    if (hands.latched.size > 0) {
      const names = [...hands.latched].join(', ');
      return tr(
        `${names} is being held down. Press another button, or click it to let go.`,
        `${names} を押したままにしています。ほかのボタンを押すか、もう一度クリックすると離します。`,
      );
    }
    if (lamps.run === 'blink') {
      return tr(
        'RUN is blinking: the CPU met a byte that is no instruction. Check the program, then press RESET.',
        'RUN ランプの点滅は、命令でないデータを実行した印です。プログラムを確かめて RESET を押してください。',
      );
    }
    if (lamps.run === 'on') {
      return SPEEDS[view.speed].factor > 1
        ? tr(
            'Running faster than the real board, so without sound.',
            '実機より速く実行中です（音は出ません）。',
          )
        : tr('Running. STOP stops it.', '実行中です。STOP で止まります。');
    }
    if (isDemo(powered.jumper)) {
      return powered.jumper === 'demo2'
        ? tr(
            'DEMO2: press RESET, then RUN, to hear the tune.',
            'DEMO2 モード: RESET、RUN の順に押すと演奏が始まります。',
          )
        : tr(
            'DEMO1: key in a tune from address 00H, then press RESET and RUN.',
            'DEMO1 モード: 00H 番地から曲データを打ち込み、RESET、RUN の順に押します。',
          );
    }
    if (!pc)
      return tr('Stopped. RUN starts at address 00H.', '停止中です。RUN を押すと 00H 番地から実行します。');
    return tr(
      `Stopped at PC = ${hex(pc)}H. RUN goes on from there; RESET goes back to 00H.`,
      `PC = ${hex(pc)}H で停止中です。RUN でそこから続け、RESET で 00H 番地に戻ります。`,
    );
  }
</script>

<div class="advice" class:attention={needsPowerCycle || lamps.run === 'blink'}>
  <p role="status">{advice()}</p>
  {#if needsPowerCycle}
    <button class="primary" onclick={() => workbench.powerCycle()}>
      <RotateCw />{tr('Power cycle now', '電源を入れ直す')}
    </button>
  {/if}
</div>

<style>
  .advice {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--space-3);
    min-height: 2.25rem;
    padding: 0 var(--space-3);
    color: var(--muted);
    line-height: 1.25;
  }
  .attention {
    background: var(--caution-wash);
    color: var(--ink);
  }
  button {
    flex: none;
    min-height: 1.75rem;
  }
</style>
