<script lang="ts">
  import { pictureOf } from '../machine-view';
  import PipelinePicture from './PipelinePicture.svelte';

  const picture = $derived(pictureOf('group22'));
</script>

{#if picture}<PipelinePicture {picture} />{/if}
