<script lang="ts">
  import { LIMITS } from '../../core/parts/text/limits';
  import { tr } from '../language';
  import { assembleAndLoad } from './debug-actions';
  import { program } from './program.svelte';

  function onkeydown({ key, isComposing }: KeyboardEvent): void {
    if (key === 'Enter' && !isComposing) assembleAndLoad(true);
  }
</script>

<input
  type="text"
  aria-label={tr("The program's arguments", 'プログラムの引数')}
  placeholder={tr('Arguments', '引数')}
  spellcheck="false"
  maxlength={LIMITS.argumentBytes}
  bind:value={program.typedArguments}
  {onkeydown}
/>

<style>
  input {
    flex: 1;
    width: 6rem;
    max-width: 16rem;
    font-family: var(--mono);
  }
</style>
