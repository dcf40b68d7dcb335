<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import History from '@lucide/svelte/icons/history';
  import { tr } from '../language';
  import { runBack } from '../program/debug-actions';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import AddressField from './AddressField.svelte';
  import { memoryCursor } from './memory-cursor.svelte';
  import { addressOf } from './numbers';
  import { hasStop, toggleStop } from './stop-list';

  const stop = $derived({ kind: 'memory', address: memoryCursor.address, access: 'write' } as const);
  const place = $derived(`${addressOf(memoryCursor.address)}H`);
</script>

<AddressField onenter={(address) => (memoryCursor.address = address ?? memoryCursor.address)} />
<code>{place}</code>
<IconButton
  icon={Eye}
  label={tr(`Stop when ${place} is written`, `${place} 番地に書き込まれたら止める`)}
  pressed={hasStop(stop)}
  onclick={() => toggleStop(stop)}
/>
<IconButton
  icon={History}
  label={tr(
    `Go back to the instruction that last changed ${place}`,
    `${place} 番地を最後に書き換えた命令まで戻る`,
  )}
  disabled={!workbench.debug?.hasPast}
  onclick={() => runBack(memoryCursor.address)}
/>
