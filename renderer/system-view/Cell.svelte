<!-- A frame or a page. Its use shows in its shape as well as its colour. -->
<script lang="ts">
  import type { FrameUse } from '../../core/tools/system-view/memory-use';

  interface Props {
    use: FrameUse;
    label?: string;
    tip?: string;
  }
  const { use, label = '', tip }: Props = $props();
</script>

<span class={use} data-tip={tip}>{label}</span>

<style>
  span {
    display: block;
    width: var(--cell);
    height: var(--cell);
    color: var(--surface);
    font: 600 0.625rem / var(--cell) var(--sans);
    letter-spacing: -0.04em;
    text-align: center;
  }
  .free {
    background: color-mix(in srgb, var(--line) 55%, var(--surface));
  }
  .unknown {
    border: 1px dotted color-mix(in srgb, var(--muted) 45%, var(--surface));
  }
  .kernel {
    background: color-mix(in srgb, var(--muted) 60%, var(--surface));
  }
  .heap {
    background: repeating-linear-gradient(135deg, var(--muted) 0 1px, var(--desk) 0 3px);
  }
  .table {
    box-shadow: inset 0 0 0 1px var(--ink);
    color: var(--ink);
  }
  .taken {
    border: 1px dashed var(--ink);
  }
  .code {
    background: var(--accent);
  }
  .data {
    border-radius: 50%;
    background: var(--code-register);
  }
  .stack {
    border-radius: 0 0 50% 50%;
    background: var(--code-value);
  }
</style>
