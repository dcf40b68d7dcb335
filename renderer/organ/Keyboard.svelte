<!-- A key only sets the data switches. The sound is a program's, on the TeC. -->
<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import { KEYBOARD_REGION, keyboardSource, switchesFor } from '../../core/tools/organ/keyboard';
  import { isSharp, nameOfKey } from '../../core/tools/organ/notation';
  import { HIGHEST_KEY } from '../../core/tools/organ/table';
  import { keyLabel } from '../board/control-guide';
  import { letRun, loadOther } from '../board/fresh-start';
  import { language, tr } from '../language';
  import { workbench } from '../workbench.svelte';

  const MIDDLE_C = 60;
  const KEYS = Array.from({ length: HIGHEST_KEY - MIDDLE_C + 1 }, (_, i) => MIDDLE_C + i);
  const CODES = [...'ZSXDCVGBHNJMQ2W3ER5T6Y7UI'].map((name) =>
    /\d/.test(name) ? `Digit${name}` : `Key${name}`,
  );

  const { view }: { view: BoardView } = $props();
  let held = $state.raw<readonly number[]>([]);
  let starting = false;

  function hold(key: number, down: boolean): void {
    if (held.includes(key) === down) return;
    held = down ? [...held, key] : held.filter((other) => other !== key);
    if (down) start();
    sound();
  }

  function sound(): void {
    const key = held.at(-1);
    void workbench.send('board.switches', {
      data: key === undefined ? 0 : switchesFor(key, view.setup.revision),
    });
  }

  function start(): void {
    const { running = false, pc = 0 } = workbench.debug ?? {};
    const isListening = running && pc >= KEYBOARD_REGION.start && pc < KEYBOARD_REGION.end;
    if (starting || (isListening && view.powered?.jumper === 'demo1' && !view.needsPowerCycle)) return;
    starting = true;
    if (view.needsPowerCycle) workbench.powerCycle('demo1');
    letRun();
    const text = keyboardSource(view.setup.revision);
    void loadOther({ machine: 'tec', name: 'keyboard', text, start: true, inDemo: true }).then(
      () => (starting = false),
    );
  }

  function onkey(event: KeyboardEvent): void {
    const key = KEYS[CODES.indexOf(event.code)];
    if (key === undefined || (event.type === 'keydown' && (event.ctrlKey || event.metaKey || event.altKey)))
      return;
    event.preventDefault();
    event.stopPropagation();
    hold(key, event.type === 'keydown');
  }

  function releaseAll(): void {
    for (const key of held) hold(key, false);
  }
</script>

<div
  class="keys"
  role="toolbar"
  tabindex="0"
  aria-label={tr('Keyboard. Play it with the letter keys.', '鍵盤。文字キーで演奏できます。')}
  onkeydown={onkey}
  onkeyup={onkey}
  onfocusout={({ currentTarget, relatedTarget }) =>
    currentTarget.contains(relatedTarget as Node) || releaseAll()}
>
  {#each KEYS as key, i (key)}
    <button
      tabindex="-1"
      class:sharp={isSharp(key)}
      aria-label={nameOfKey(key, language())}
      aria-pressed={held.includes(key)}
      onpointerdown={() => hold(key, true)}
      onpointerenter={({ buttons }) => buttons === 1 && hold(key, true)}
      onpointerup={() => hold(key, false)}
      onpointerleave={() => hold(key, false)}
    >
      <kbd>{keyLabel(CODES[i])}</kbd>{#if !isSharp(key)}{nameOfKey(key, language()).replace(/\d/, '')}{/if}
    </button>
  {/each}
</div>

<style>
  .keys {
    display: flex;
    flex: none;
    height: 5rem;
    touch-action: none;
    user-select: none;
  }
  button {
    flex: 1;
    flex-direction: column;
    justify-content: end;
    gap: 0;
    min-width: 0;
    padding: 0 0 2px;
    border-color: #9aa39d;
    border-radius: 0 0 4px 4px;
    background: #fff;
    color: #1b2420;
    font-size: 0.6875rem;
    line-height: 1.2;
    white-space: nowrap;
  }
  .sharp {
    z-index: 1;
    flex: 0 0 4.4%;
    height: 58%;
    margin: 0 -2.2%;
    background: #20272a;
    color: #fff;
  }
  button[aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
  kbd {
    visibility: hidden;
    padding: 0 3px;
    border: 1px solid #9aa39d;
    border-radius: 3px;
  }
  .keys:focus-within kbd {
    visibility: visible;
  }
</style>
