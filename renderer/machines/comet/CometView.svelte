<script lang="ts">
  import { pictureOf } from '../machine-view';
  import CometPicture from './CometPicture.svelte';

  const picture = $derived(pictureOf('comet'));
</script>

{#if picture}<CometPicture {picture} />{/if}
