<!-- The gradients of the board's materials. Light comes from the upper left. -->
<script lang="ts">
  import type { LampColour } from './layout';

  const LAMP_COLOURS: Record<LampColour, { lit: string; core: string; dark: string; shade: string }> = {
    red: { lit: '#ff3b45', core: '#ffe3c2', dark: '#8d0f0c', shade: '#430605' },
    green: { lit: '#b4f03c', core: '#fbffdc', dark: '#3f7d2d', shade: '#1b4214' },
    yellow: { lit: '#ffd21e', core: '#fffde8', dark: '#8f7f25', shade: '#4b410e' },
    emerald: { lit: '#2fe58a', core: '#e3fff0', dark: '#1d7a4a', shade: '#0b3c23' },
  };
</script>

<defs>
  {#each Object.entries(LAMP_COLOURS) as [name, { lit, core, dark, shade }] (name)}
    <radialGradient id="dark-{name}" cx="0.42" cy="0.38" r="0.68">
      <stop offset="0.25" stop-color={dark} />
      <stop offset="1" stop-color={shade} />
    </radialGradient>
    <radialGradient id="lit-{name}">
      <stop offset="0.08" stop-color={core} />
      <stop offset="0.62" stop-color={lit} />
    </radialGradient>
    <radialGradient id="halo-{name}">
      <stop offset="0.3" stop-color={lit} stop-opacity="0.85" />
      <stop offset="0.55" stop-color={lit} stop-opacity="0.26" />
      <stop offset="1" stop-color={lit} stop-opacity="0" />
    </radialGradient>
  {/each}
  <linearGradient id="solder-mask" x2="0.7" y2="1">
    <stop stop-color="#36895f" />
    <stop offset="1" stop-color="#276e4c" />
  </linearGradient>
  <linearGradient id="steel" x2="0.5" y2="1">
    <stop stop-color="#f1f2ef" />
    <stop offset="0.5" stop-color="#cfd3d1" />
    <stop offset="1" stop-color="#a6adad" />
  </linearGradient>
  <linearGradient id="chrome">
    <stop stop-color="#7d868c" />
    <stop offset="0.35" stop-color="#ffffff" />
    <stop offset="0.65" stop-color="#aab2b7" />
    <stop offset="1" stop-color="#444b50" />
  </linearGradient>
  <radialGradient id="chrome-ball" cx="0.36" cy="0.32" r="0.72">
    <stop stop-color="#ffffff" />
    <stop offset="0.45" stop-color="#b4bcc1" />
    <stop offset="1" stop-color="#3a4146" />
  </radialGradient>
  <radialGradient id="cap" cx="0.4" cy="0.35" r="0.75">
    <stop stop-color="#f7f8f2" />
    <stop offset="0.7" stop-color="#e0e2d8" />
    <stop offset="1" stop-color="#b4b7ab" />
  </radialGradient>
  <linearGradient id="resin" x2="0.6" y2="1">
    <stop stop-color="#34383b" />
    <stop offset="1" stop-color="#141617" />
  </linearGradient>
  <radialGradient id="ceramic" cx="0.38" cy="0.3" r="0.8">
    <stop stop-color="#6cc0f2" />
    <stop offset="0.5" stop-color="#1f7fc4" />
    <stop offset="1" stop-color="#0f4d80" />
  </radialGradient>
  <radialGradient id="shadow">
    <stop offset="0.6" stop-opacity="0.45" />
    <stop offset="1" stop-opacity="0" />
  </radialGradient>
</defs>
