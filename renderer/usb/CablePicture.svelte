<!-- How a board is connected: the cable into CN1, and the jumper on its upper pair of pins. -->
<script lang="ts">
  import { tr } from '../language';
</script>

<svg
  viewBox="0 0 300 62"
  role="img"
  aria-label={tr(
    'A USB cable joins the computer to CN1, at the left of the board. The jumper is on the upper pins, at TeC.',
    'パソコンと、ボードの左端の CN1 を USB ケーブルでつなぎます。ジャンパは上側の TeC の位置です。',
  )}
>
  <rect x="12" y="12" width="46" height="30" rx="2" class="outline" />
  <path d="M6 46h58" class="outline" stroke-width="3" />
  <path d="M60 44c22 0 20 -20 44 -20" class="cable" />
  <text x="84" y="54">USB</text>

  <rect x="112" y="6" width="92" height="50" rx="3" fill="#1f7a4a" />
  <rect x="102" y="19.5" width="18" height="9" rx="1.5" fill="#b9c0c4" />
  <text x="134" y="27" class="print">CN1</text>
  <circle cx="121" cy="12" r="2" fill="#ff5a4d" />
  {#each { length: 8 }, i (i)}
    <circle cx={160 + 5.4 * i} cy="13" r="1.7" fill="#7a1f1a" />
    <circle cx={160 + 5.4 * i} cy="20" r="1.7" fill="#3f5f22" />
    <rect x={158.2 + 5.4 * i} y="32" width="3.6" height="6" rx="0.6" fill="#cfd5d8" />
    <rect x={158.2 + 5.4 * i} y="43" width="3.6" height="6" rx="0.6" fill="#cfd5d8" />
  {/each}
  <rect x="145" y="45" width="5" height="5" fill="#0d0f10" />
  <circle cx="147.5" cy="47.5" r="5.5" class="ring" />
  <path d="M152 51Q190 68 224 42" class="ring" />

  <circle cx="242" cy="31" r="21" fill="#1f7a4a" class="ring" />
  <rect x="231" y="20" width="22" height="22" rx="2" fill="#0d0f10" />
  <circle cx="236.5" cy="36.5" r="2" fill="#e3c56e" />
  <circle cx="247.5" cy="36.5" r="2" fill="#e3c56e" />
  <rect x="231" y="20" width="22" height="11" rx="2" fill="#596166" stroke="#cfd5d8" stroke-width="0.8" />
  <path d="M236.5 25.5h11" stroke="#e3c56e" stroke-width="2.4" />
  <text x="282" y="26">{tr('Jumper', 'ジャンパ')}</text>
  <text x="282" y="37" font-weight="700">TeC</text>
</svg>

<style>
  svg {
    flex: none;
    width: 100%;
    max-height: 7rem;
  }
  .outline,
  .cable {
    fill: none;
    stroke: var(--muted);
    stroke-linecap: round;
  }
  .cable {
    stroke-width: 2.5;
  }
  .ring {
    stroke: #e5b800;
    stroke-width: 1.2;
  }
  .ring:not([fill]) {
    fill: none;
  }
  text {
    fill: var(--ink);
    font-size: 7.5px;
    text-anchor: middle;
  }
  .print {
    fill: #fff;
  }
</style>
