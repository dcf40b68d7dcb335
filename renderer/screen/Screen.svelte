<!-- The oldest board's monitor. While it has the focus, the user's keys are its keyboard. -->
<script lang="ts">
  import { ScanCoder } from '../../core/machines/tec7/tac/devices/scan-codes';
  import { screenLines } from '../../core/machines/tec7/tac/devices/screen';
  import { watch } from '../debug/watch.svelte';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { paint } from './paint';
  import { drawScaled } from './scale';

  watch('screen', () => true);
  const screen = $derived(workbench.debug?.screen);
  const coder = new ScanCoder();
  let canvas: HTMLCanvasElement;
  let focused = $state(false);

  let width = $state(0);
  let height = $state(0);

  $effect(() =>
    drawScaled(canvas, screen && paint(screen), width * devicePixelRatio, height * devicePixelRatio),
  );

  function send(codes: number[], event: Event): void {
    if (codes.length === 0) return;
    event.preventDefault();
    void workbench.send('board.keys', { codes });
  }

  function onkeydown(event: KeyboardEvent): void {
    const leaves = event.code === 'Tab' && event.shiftKey;
    if (!leaves && !event.metaKey) send(coder.press(event.code, event.key), event);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="application"
  tabindex="0"
  aria-label={tr('Screen and keyboard', '画面とキーボード')}
  {onkeydown}
  onkeyup={(event) => send(coder.release(event.code), event)}
  onfocus={() => (focused = true)}
  onblur={(event) => {
    focused = false;
    send(coder.releaseAll(), event);
  }}
>
  <canvas bind:this={canvas} bind:clientWidth={width} bind:clientHeight={height}>
    <pre>{screen ? screenLines(screen).join('\n') : ''}</pre>
  </canvas>
  <p class="muted">
    {focused
      ? tr(
          'Your keys go to the PS/2 keyboard. Shift+Tab leaves.',
          'キー入力は PS/2 キーボードに送られます。Shift+Tab で戻ります。',
        )
      : tr('Click the screen to type on its keyboard.', '画面をクリックすると、キーボードから入力できます。')}
  </p>
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    padding-top: var(--space-1);
    background: var(--sunken);
    outline-offset: -2px;
  }
  canvas {
    flex: 1 1 0;
    width: 100%;
    min-height: 0;
  }
  p {
    font-size: 0.75rem;
    text-align: center;
  }
</style>
